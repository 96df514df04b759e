using System.Text.RegularExpressions;

namespace Tensio.Cli.Tests.Options;

/// <summary>No option is ever silently unused: each changes the outcome, and where it cannot, the user is told.</summary>
public sealed partial class OptionWalkTests(OptionInputs inputs) : IClassFixture<OptionInputs>
{
    public static TheoryData<string, string> Applied => Rows(OptionRows.Applied);

    public static TheoryData<string, string> Idle => Rows(OptionRows.Idle);

    [Fact]
    public void EveryOptionOfEveryCommandHasARow()
    {
        static IEnumerable<string> Named((string Question, string[] Options)[] rows) =>
            rows.SelectMany(row => row.Options, (row, option) => $"{row.Question.Split(' ')[0]} {option.Split(' ')[0]}");

        // Every command is offered --units, so for that one a warning will do.
        string[] missing =
        [
            .. CommandList.For("").SelectMany(command => command.Options.Select(option => option.Name).Concat(["--json", "--units"]), (command, name) => $"{command.Name} {name}")
                .Except(Named(OptionRows.Applied)).Except(Named(OptionRows.Idle).Where(name => name.EndsWith(" --units", StringComparison.Ordinal))).Except(OptionRows.TestedElsewhere),
        ];
        Assert.True(missing.Length == 0, "Add a row to OptionRows for " + string.Join(", ", missing));
    }

    [Theory]
    [MemberData(nameof(Applied))]
    public void AnOptionChangesTheOutcome(string question, string option)
    {
        (CommandRun with, string written) = inputs.Run($"{question} {option}");
        (CommandRun without, string before) = inputs.Run(question);
        Assert.True(with.Output + written != "" || with.Error.StartsWith("refused", StringComparison.Ordinal), with.Error);
        Assert.DoesNotMatch(Complaint(), with.Error);
        Assert.True((with.Status, with.Output, written) != (without.Status, without.Output, before), "It changes nothing.");
    }

    [Theory]
    [MemberData(nameof(Idle))]
    public void AnOptionThatCannotApplyIsNamedAndFailsNothing(string question, string option)
    {
        CommandRun with = inputs.Run($"{question} {option}").Run;
        CommandRun without = inputs.Run(question).Run;
        Assert.True(with.Status == without.Status && with.Status != 2, with.Error);
        Assert.True(with.Error.Split('\n').Except(without.Error.Split('\n')).Any(line => line.Contains(option.Split(' ')[0])), "Nothing names it:\n" + with.Error);
    }

    private static TheoryData<string, string> Rows((string Question, string[] Options)[] rows)
    {
        TheoryData<string, string> data = [];
        Array.ForEach(rows, row => Array.ForEach(row.Options, option => data.Add(row.Question, option)));
        return data;
    }

    [GeneratedRegex("--[a-z-]+[^.\n]* (was|is) not used")]
    private static partial Regex Complaint();
}
