using Tensio.Substances;
using Tensio.Web.Hosting;

namespace Tensio.Web.Api;

/// <summary>The parameters that say which substance is meant and what is known of it.</summary>
internal static class SubstanceQuestion
{
    public static readonly Parameter Name = new("substance", "A name, CAS number, formula, InChIKey or smiles:CCO. With 'known' it may be left out.", "toluene");

    public static readonly Parameter Known = new Parameter("known", "A boiling point that you know; it anchors an estimated curve.", "95C@12mbar").Repeated(10);

    public static readonly Parameter StructureOnly = Parameter.Flag("structure-only", "Ignore the databank's data and predict from the structure.");

    public static readonly Parameter[] Parameters = [Name, Known, StructureOnly];

    public static Substance Find(Request request)
    {
        (double Kelvin, double Pascals, double HalfWidth)[] points = request.All(Known, Typed.BoilingPoint);
        Substance substance = request.All(Name, request.Substance).FirstOrDefault() ?? (points.Length > 0
            ? Substance.Create("the liquid")
            : throw new Problem(400, "Name a substance, such as toluene or smiles:CCO, or give a boiling point that you know.", Name.Name));
        substance = request.Flag(StructureOnly) ? substance.StructureOnly() : substance;
        return Problem.Blame(Known.Name, () => points.Aggregate(substance, (known, point) => known.WithBoilingPoint(point.Kelvin, point.Pascals, point.HalfWidth)));
    }
}
