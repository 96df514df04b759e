namespace Tensio.Evaluator;
internal static class Tune
{
    private static readonly Dictionary<string, double> Cache = [];
    public static void Set(string set) { foreach (string k in Cache.Keys.Where(k => k != "only").ToList()) Cache.Remove(k); foreach (string kv in set.Split(',', StringSplitOptions.RemoveEmptyEntries)) Cache[kv.Split('=')[0]] = double.Parse(kv.Split('=')[1]); }
    public static double V(string name, double usual) => Cache.TryGetValue(name, out double v) ? v : Cache[name] = Environment.GetEnvironmentVariable(name) is string s ? double.Parse(s, System.Globalization.CultureInfo.InvariantCulture) : usual;
}
