using Tensio.Mixtures.Pairs;
using Tensio.Pairs.Inputs;
using Tensio.Sources;

if (args is ["excess", .. var rest])
{
    return Tensio.Pairs.Excess.ExcessProgram.Run(rest);
}

SourceData source = SourceData.Open();
var liquids = new Liquids(source);
string[] keys = [.. SourceData.Read(source.PathOf("mixtures", "infinite-dilution.csv"), row => row("inchikey1")).Distinct()];
Console.WriteLine($"{keys.Count(key => liquids.Find(key) is { } liquid && SubstanceTraits.Of(liquid) is not null)} of {keys.Length} solutes have traits.");
return 0;
