using System.Reflection;
using System.Reflection.Metadata;
using System.Reflection.Metadata.Ecma335;
using System.Reflection.PortableExecutable;
using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using Tensio.Cli.Hosting;
using Tensio.Files;
using Tensio.Jobs.LookUp;

namespace Tensio.Cli.Tests;

/// <summary>The front ends alone know flags, and do nothing with the library that a programmer cannot.</summary>
public partial class BoundaryTests
{
    private static readonly Assembly[] Beneath = [typeof(Answer).Assembly, typeof(SubstanceFile).Assembly, typeof(Overview).Assembly];

    [Fact]
    public void TheFrontEndsSeeNoInternalsOfTheLibrary() => Assert.DoesNotContain(
        typeof(Answer).Assembly.GetCustomAttributes<InternalsVisibleToAttribute>(), friend => friend.AssemblyName is "Tensio.Cli" or "Tensio.Web");

    [Fact]
    public void NoStringBeneathTheFrontEndsNamesAFlag()
    {
        Assert.Contains(Strings(typeof(CommandLine).Assembly), Flag().IsMatch);
        Assert.DoesNotContain(Beneath.SelectMany(Strings), Flag().IsMatch);
    }

    [Fact]
    public void EachSettingThatAMessageAdvisesHasAnOption()
    {
        Need[] needs =
        [
            .. from type in Beneath.SelectMany(assembly => assembly.GetTypes())
               from field in type.GetFields(BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic)
               where field.FieldType == typeof(Need)
               select (Need)field.GetValue(null)!,
        ];
        TensioCommand[] commands = CommandList.For("");
        Assert.NotEmpty(needs);
        Assert.Empty(needs.Where(need => commands.All(command => Flags.For(need, command) is null)).Select(need => need.Setting).ToArray());
    }

    private static List<string> Strings(Assembly assembly)
    {
        using var file = new PEReader(File.OpenRead(assembly.Location));
        MetadataReader metadata = file.GetMetadataReader();
        List<string> strings = [];
        for (UserStringHandle handle = MetadataTokens.UserStringHandle(1); !handle.IsNil; handle = metadata.GetNextHandle(handle))
        {
            strings.Add(metadata.GetUserString(handle));
        }

        return strings;
    }

    [GeneratedRegex(@"(?<![\w-])--[a-z]")]
    private static partial Regex Flag();
}
