namespace Tensio.Files.Tables;

/// <summary>Regroups a header that has spaces both between and inside its names: "Temperatur °C Druck bar", "T / K  p / kPa".</summary>
internal static class SpacedHeader
{
    private const int Longest = 2000;

    /// <returns>One header for each column; null if the words cannot be grouped so.</returns>
    public static string[]? Split(string line, int width)
    {
        string[] words = line.Length > Longest ? [] : line.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries);
        if (words.Length == 0 || words.Any(NumberCell.LooksNumeric))
        {
            return null;
        }

        if (words.Length == width && words.All(word => HeaderParser.IsUnit(word) || word == "-"))
        {
            return words;
        }

        List<string> headers = JoinUnits(words);
        JoinNames(headers, width);
        bool remarkOnly = headers.Count == width + 1 && HeaderParser.Parse(0, headers[^1]).Role == Role.Unknown
            && headers.SkipLast(1).All(header => HeaderParser.Parse(0, header).UnitText is not null);
        return headers.Count == width || width == 0 || remarkOnly ? [.. headers.Select(header => header.TrimEnd(',', ';'))] : null;
    }

    private static List<string> JoinUnits(string[] words)
    {
        List<string> headers = [];
        foreach (string word in words)
        {
            if (headers.Count > 0 && Continues(headers[^1], word))
            {
                headers[^1] += " " + word;
            }
            else
            {
                headers.Add(word);
            }
        }

        return headers;
    }

    private static bool Continues(string header, string word)
    {
        bool open = header.Count(c => c is '(' or '[') > header.Count(c => c is ')' or ']');
        if (open || header[^1] == '/' || word[0] is '(' or '[' or '/' || word == "in" || Lookalike.Ends(header, word)
            || (header.StartsWith("10^", StringComparison.Ordinal) && !header.Any(char.IsLetter)))
        {
            return true;
        }

        // The rest of a unit, as in "mPa s", "kg m-3" and "mm Hg".
        Column joined = HeaderParser.Parse(0, header + " " + word.TrimEnd(',', ';'));
        Role told = HeaderParser.Parse(0, header).UnitText is string own ? RoleNames.OfUnit(own) : Role.Unknown;
        bool hasUnit = told != Role.Unknown;

        // In "t °C p mbar", "C p" is not centipoise.
        return joined.UnitText is string unit && RoleNames.Fits(joined.Role, unit) && word != "P" && told != Role.Temperature
            && (unit.Contains(' ') ? unit.Length > word.Length : !hasUnit && unit == word.TrimEnd(',', ';'));
    }

    // "Vapor pressure (kPa)": a plain word joins the name after it, while there are more names than columns.
    private static void JoinNames(List<string> headers, int width)
    {
        for (int i = headers.Count - 2; i >= 0 && headers.Count > width && width > 0; i--)
        {
            if (RoleNames.Words(headers[i]) is ["vapor" or "vapour" or "saturation" or "saturated" or "sat" or "boiling" or "surface" or "surf" or "sound"
                or "speed" or "of" or "mole" or "mass" or "absolute" or "gauge" or "dynamic" or "liquid" or "heat" or "ultrasonic" or "sublimation"
                or "kinematic" or "thermal" or "isothermal" or "refractive" or "relative" or "dielectric"])
            {
                headers[i] += " " + headers[i + 1];
                headers.RemoveAt(i + 1);
            }
        }
    }
}
