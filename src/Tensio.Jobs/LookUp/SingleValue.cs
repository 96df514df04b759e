using Tensio.Substances;
using Tensio.Units;

namespace Tensio.Jobs.LookUp;

/// <summary>One property or constant, by its name.</summary>
internal sealed class SingleValue(string name)
{
    private readonly int index = Names.IndexOf(name, All, "property");

    public static string[] All { get; } = [.. Names.Properties, .. Names.Constants];

    public bool IsConstant => index >= Names.Properties.Length;

    /// <summary>Whether it is asked for at a pressure, and not at a temperature.</summary>
    public bool IsAtPressure => index == (int)Property.BoilingPoint;

    /// <summary>Whether it is asked for at a temperature and a pressure.</summary>
    public bool IsCompressed => index == (int)Property.CompressedDensity;

    /// <summary>Converts from SI to a unit of this quantity.</summary>
    public Func<double, double> Converter(string unit) => Unit.Parse(unit, IsConstant ? Constant.Dimension() : ((Property)index).Dimension()).FromSi;

    /// <param name="substance">The substance.</param>
    /// <param name="at">The temperature or pressure, in SI units; a constant ignores it.</param>
    /// <param name="pascals">The pressure of a compressed liquid.</param>
    public Answer Ask(Substance substance, double at, double? pascals) =>
        IsConstant ? substance.Get(Constant) : IsAtPressure ? substance.BoilingPoint(at) : PropertyQuestion.Ask(substance, (Property)index, at, pascals);

    private Constant Constant => (Constant)(index - Names.Properties.Length);
}
