using System.Globalization;
using Tensio.Correlations;

namespace Tensio.Substances.Stored;

/// <summary>Reads one substance's lines of data/databank; each file's heading names its fields. It runs at every start, so it stays plain.</summary>
internal static class StoredRecord
{
    public const string ConstantsFile = "constants";
    public const string LeftOutFile = "left-out";
    public const string RoomDensity = "room-density";
    public const string Tait = "tait";
    public const string SinglePressure = "single-pressure";
    public const string Method = "evaluated";

    /// <summary>The handbook gives most of its single densities at 20 °C and the rest near it; their interval allows for that.</summary>
    public const double RoomKelvin = 293.15;

    /// <param name="identity">The substance.</param>
    /// <param name="lines">The name of a file without its ending, and a line of it after the key and its tab.</param>
    public static SubstanceData Parse(Identity identity, IReadOnlyList<(string File, string Fields)> lines)
    {
        var constants = new SourcedValue?[Names.Constants.Length];
        var curves = new SourcedCurve?[Names.Properties.Length];
        (double, SourcedValue)? singleDensity = null;
        Compression? compression = null;
        SinglePressure[] pressures = [];
        List<string> notes = [];
        for (int i = 0; i < lines.Count; i++)
        {
            (string file, string line) = lines[i];
            string[] fields = line.Split('\t');
            if (file == LeftOutFile)
            {
                notes.Add(fields[0].Replace('-', ' ') + ": left out " + fields[1] + " (" + fields[2] + ")");
            }
            else if (file != ConstantsFile)
            {
                int property = Place(file, Names.Properties);
                curves[property] = ParseCurve((Property)property, fields);
            }
            else if (fields[0] == RoomDensity)
            {
                singleDensity = (RoomKelvin, ParseValue(fields));
            }
            else if (fields[0] == Tait)
            {
                compression = new(Number(fields[2]), 0.01 * Number(fields[3]), Number(fields[5]));
            }
            else if (fields[0] == SinglePressure)
            {
                pressures = [.. pressures, new(Number(fields[5]), ParseValue(fields))];
            }
            else
            {
                constants[Place(fields[0], Names.Constants)] = ParseValue(fields);
            }
        }

        return new SubstanceData(identity) { Constants = constants, Curves = curves, SingleDensity = singleDensity, SinglePressures = pressures, Compression = compression, Notes = notes };
    }

    private static SourcedValue ParseValue(string[] fields) =>
        new(Number(fields[2]), (Basis)Place(fields[1], Names.Bases), Method, fields[4].Split('|')) { LogHalfWidth = 0.01 * Number(fields[3]) };

    private static SourcedCurve ParseCurve(Property property, string[] fields)
    {
        double[] range = Numbers(fields[1]);
        Curve curve = StoredForm.Build(property, Number(fields[2]), Numbers(fields[3]), range[0], range[3]);
        return new SourcedCurve(curve, (Basis)Place(fields[0], Names.Bases), Method, fields[5].Split('|'))
        {
            DataMinKelvin = range[1],
            DataMaxKelvin = range[2],
            LogHalfWidth = new StoredInterval(Numbers(fields[4].Replace(':', ' '))).LogHalfWidth,
        };
    }

    private static int Place(string name, string[] names)
    {
        for (int i = 0; i < names.Length; i++)
        {
            if (names[i] == name)
            {
                return i;
            }
        }

        throw new TensioException($"The databank names {Text.Quote(name)}, which this version does not know. Build Tensio again from one checkout.");
    }

    private static double[] Numbers(string field)
    {
        string[] words = field.Split(' ');
        double[] numbers = new double[words.Length];
        for (int i = 0; i < words.Length; i++)
        {
            numbers[i] = Number(words[i]);
        }

        return numbers;
    }

    private static double Number(string word) => double.Parse(word, NumberStyles.Float, CultureInfo.InvariantCulture);
}
