using Tensio.Jobs.Display;
using Tensio.Mixtures;
using Tensio.Units;

namespace Tensio.Jobs.Mixtures;

/// <summary>The columns of a sweep, keyed by the property of an answer. Of the answers for each component, a sweep shows the first one's.</summary>
internal static class SweepColumns
{
    // Programs read the CSV by position, so new columns go at the end.
    private static readonly Column[] Known =
    [
        new("internal-pressure", "Pa", "π", "MPa", 1e6, 1),
        new("density", "kg_m3", "ρ", "kg/m³", 1, 1),
        new("surface-tension", "N_m", "σ", "mN/m", 1e-3, 2),
        new("viscosity", "Pa_s", "η", "mPa s", 1e-3, 3),
        new("bubble-pressure", "Pa", "P bubble", "kPa", 1e3, 3),
        new("dew-pressure", "Pa", "P dew", "kPa", 1e3, 3),
        new("bubble-temperature", "K", "T bubble", "K", 1, 2),
        new("dew-temperature", "K", "T dew", "K", 1, 2),
        new("vapor-fraction", "", "y₁", "", 1, 4),
        new("activity-coefficient", "", "γ₁", "", 1, 4) { Floats = true },
        new("liquid-phases", "", "liquids", "", 1, 0),
        new("excess-enthalpy", "J_mol", "Hᴱ", "J/mol", 1, 0),
        new("excess-molar-volume", "m3_mol", "Vᴱ", "cm³/mol", 1e-6, 3),
        new("speed-of-sound", "m_s", "u", "m/s", 1, 0),
        new("heat-capacity", "J_mol_K", "Cp", "J/(mol K)", 1, 1),
        new("thermal-conductivity", "W_m_K", "λ", "W/(m K)", 1, 3),
    ];

    /// <summary>The columns that the answers fill, in the user's units.</summary>
    public static Column[] Of(IReadOnlyList<Answer> answers, DisplayUnits units) =>
        [.. from column in Known let own = answers.Where(answer => answer.Property == column.Key).ToArray() where own.Length > 0 select InUnits(column, own, units)];

    private static Column InUnits(Column column, Answer[] answers, DisplayUnits units)
    {
        Unit? chosen = column.Unit == "MPa" ? null : units.Chosen(answers[0].Unit);
        if (column.Unit != "kPa")
        {
            return chosen is not { } unit ? column
                : column with { Unit = unit.Symbol, Scale = unit.Scale, Offset = unit.Offset, Decimals = Math.Clamp(column.Decimals + (int)Math.Round(Math.Log10(unit.Scale / column.Scale)), 0, 12) };
        }

        // A heavy liquid's few pascals would be lost in kPa.
        double least = answers.Min(answer => answer.ValueOrNull) ?? 1e3;
        Unit pressure = chosen ?? Unit.Parse(least >= 100 ? "kPa" : "Pa", Dimension.Pressure);
        return column with { Unit = pressure.Symbol, Scale = pressure.Scale, Decimals = (int)Math.Clamp(3 - Math.Floor(Math.Log10(pressure.FromSi(least))), 1, 12) };
    }
}
