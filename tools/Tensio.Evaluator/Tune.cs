namespace Tensio.Evaluator;
internal static class Tune
{
    private static readonly Dictionary<string, double> Cache = [];
    public static double V(string name, double usual) => Cache.TryGetValue(name, out double v) ? v : Cache[name] = Environment.GetEnvironmentVariable(name) is string s ? double.Parse(s, System.Globalization.CultureInfo.InvariantCulture) : usual;
}
