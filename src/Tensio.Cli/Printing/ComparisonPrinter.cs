using Tensio.Cli.Hosting;

namespace Tensio.Cli.Printing;

/// <summary>Prints each model's value under the one that Tensio gives, with the difference.</summary>
internal static class ComparisonPrinter
{
    public static void Print(Invocation run, IReadOnlyList<Answer> ours, IReadOnlyList<Answer> models, DisplayUnits units)
    {
        List<string[]> rows = [];
        foreach (IGrouping<string, Answer> alike in models.GroupBy(answer => answer.Property))
        {
            Answer? given = ours.FirstOrDefault(answer => answer.Property == alike.Key && answer.HasValue);
            foreach (Answer answer in given is null ? alike : alike.Prepend(given))
            {
                bool isOurs = ReferenceEquals(answer, given);
                var text = AnswerText.Of(answer, units, like: given ?? alike.First());
                string difference = given is null || isOurs ? "" : Text.Of($"{100 * ((answer.Value / given.Value) - 1):+0.00;-0.00;0.00} %");
                rows.Add([alike.Key, isOurs ? $"Tensio: {answer.Method}" : answer.Method, text.Value, text.Unit, difference, text.Interval]);
            }
        }

        Tables.Print(run.Out, ["property", "method", "value", "unit", "difference", "95 % interval"], rows);
        run.Out.WriteLine("An equation with coefficients is fitted to the substance's curve. 'tensio model NAME --substance ...' shows a model's inputs and warnings.");
    }
}
