using Tensio.Correlations;
using Tensio.Fitting;

namespace Tensio.Conventions;

/// <summary>One way to write a curve down: a handbook's or a simulator's coefficients, or an expression in a language. It is immutable.</summary>
/// <example><code>Export aspen = Convention.Nist.Convert([5.40221, 1838.675, -31.737], Convention.Find("aspen:bar:K"));</code></example>
public abstract class Convention
{
    private protected Convention(string name, string title) => (Name, Title) = (name, title);

    /// <summary>The conventions that have a name of their own, and an example of each that takes units.</summary>
    public static IReadOnlyList<Convention> All => ConventionCatalogue.All;

    /// <summary>Antoine's equation as in the NIST WebBook: log10(P/bar) = A − B/(T + C).</summary>
    public static Convention Nist => Find("nist");

    /// <summary>Antoine's equation as in the older handbooks: log10(P/mmHg) = A − B/(t + C).</summary>
    public static Convention MmHgCelsius => Find("mmhg-celsius");

    /// <summary>Aspen's PLXANT in Pa and K.</summary>
    public static Convention Aspen => Find("aspen:Pa:K");

    /// <summary>DIPPR's equation 101, in SI.</summary>
    public static Convention Dippr101 => Find(Equations.Dippr101);

    /// <summary>A spreadsheet formula that reads kelvins from cell A2 and gives SI.</summary>
    public static Convention Excel => Find("excel");

    /// <summary>Its name in commands, with any units: <c>aspen:bar:K</c>.</summary>
    public string Name { get; }

    /// <summary>Its name for people.</summary>
    public string Title { get; }

    /// <summary>The equation as plain text.</summary>
    public abstract string Formula { get; }

    /// <summary>The coefficients in the order in which they are read; none for an expression, which cannot be read.</summary>
    public abstract IReadOnlyList<string> ParameterNames { get; }

    internal bool IsReadable => ParameterNames.Count > 0;

    /// <summary>Whether its unit needs the molar mass.</summary>
    internal virtual bool NeedsMolarMass => false;

    /// <summary>Finds a convention by its name, which may be one of <see cref="Equations"/>. Units follow it after colons: <c>ln:kPa:C</c>, <c>dippr106:J/kmol</c>.</summary>
    /// <exception cref="UsageException">There is none of that name; the message lists the names.</exception>
    public static Convention Find(string name) => ConventionCatalogue.Find(name);

    /// <summary>Whether it can hold a curve of this property.</summary>
    public abstract bool Serves(Property property);

    /// <summary>Rewrites coefficients of this convention in another: exactly where algebra allows, and otherwise refitted. A set that no liquid could have gets a notice.</summary>
    /// <param name="coefficients">In the order of <see cref="ParameterNames"/>.</param>
    /// <param name="target">The convention to write.</param>
    /// <param name="options">The range, and whatever else the two need.</param>
    /// <exception cref="TensioException">The coefficients are no curve, or the target cannot hold it.</exception>
    public Export Convert(IReadOnlyList<double> coefficients, Convention target, ConvertOptions? options = null)
    {
        options ??= ConvertOptions.Default;
        Export export = target.Export(this.ReadTyped(coefficients, options), options);
        if (options.CriticalKelvin is not null && (export.IsExact || export.Set.Equation.PlaceOf(Constant.CriticalTemperature) < 0))
        {
            export.Add(new(NoticeKind.Unused, $"{ConvertNeeds.CriticalKelvin} was not used: it serves only a refit to an equation that has a critical temperature."));
        }

        if (options.MolarMassKilogramsPerMole is not null && !NeedsMolarMass && !target.NeedsMolarMass)
        {
            export.Add(new(NoticeKind.Unused, $"{ConvertNeeds.MolarMass} was not used: it serves only a unit such as that of dippr105:kmol/m3."));
        }

        return export;
    }

    /// <summary>Writes a curve in this convention: a fit's, a substance's or your own. It is refitted where the convention cannot hold it exactly.</summary>
    /// <param name="curve">The curve, such as <see cref="Fit.Curve"/>.</param>
    /// <param name="options">A part of its range, and whatever else the convention needs.</param>
    /// <exception cref="TensioException">The convention is not for the curve's property, or the range is not inside the curve's.</exception>
    public Export Export(Curve curve, ConvertOptions? options = null) => Export(CoefficientSet.Of(curve, options?.Range), options);

    /// <summary>The name.</summary>
    public override string ToString() => Name;

    internal static IEnumerable<Convention> For(Property property) => All.Where(convention => convention.Serves(property));

    /// <summary>The curve that numbers in this convention stand for.</summary>
    internal abstract CoefficientSet Read(IReadOnlyList<double> numbers, ConvertOptions? options = null);

    internal Export Export(CoefficientSet set, ConvertOptions? options = null)
    {
        RequireServes(set.Property);
        try
        {
            Export export = Write(set, options ?? ConvertOptions.Default);
            export.Notices = [.. new[] { set.Doubt }.OfType<Notice>(), .. set.Notices, .. export.Notices];
            return export;
        }
        catch (TensioException fault) when (set.Doubt is not null)
        {
            // The misreading is the likelier cause, and a failed export has no warnings to carry it.
            throw new TensioException($"{set.Doubt.Phrase} {fault.Phrase}", fault);
        }
    }

    private protected abstract Export Write(CoefficientSet set, ConvertOptions options);

    private protected Property RequireServes(Property property) => Serves(property)
        ? property
        : throw new UsageException($"{Name} is not a convention for {property.Words()}.{(For(property).Any() ? $" Choose from {string.Join(", ", For(property))}." : "")}");
}
