using System.Runtime.CompilerServices;
using Tensio.Learning;
using Tensio.Substances;

namespace Tensio.Mixtures.Excess;

/// <summary>Prepares each substance and each pair once, for as long as the substances live. Two threads may both prepare one; they build the same.</summary>
internal static class ExcessBank
{
    private static readonly ConditionalWeakTable<Substance, Ingredient?[]> Ingredients = [];
    private static readonly ConditionalWeakTable<Ingredient, ConditionalWeakTable<Ingredient, PairExcess>> Pairs = [];

    // Only a prediction loads it.
    private static PairEnsemble Ensemble => field ??= PairEnsemble.Load("pairs/" + ExcessTables.Weights);

    /// <summary>Null if a pure liquid's value is unknown, or a pair is neither measured nor has structures to predict from.</summary>
    public static Surface? SurfaceOf(Substance[] substances, Property property)
    {
        var parts = new Ingredient[substances.Length];
        for (int i = 0; i < parts.Length; i++)
        {
            if (PureLimits.WhyNoComponent(substances[i]) is not null || IngredientOf(substances[i], property) is not { } part)
            {
                return null;
            }

            parts[i] = part;
        }

        bool hasPairs = ExcessTables.Has(property);
        var surface = new Surface(parts, (i, j) => hasPairs ? PairOf(parts[i], parts[j]) : null);
        return !hasPairs || 2 * surface.Links.Length == parts.Length * (parts.Length - 1) ? surface : null;
    }

    private static Ingredient? IngredientOf(Substance substance, Property property) =>
        Ingredients.GetValue(substance, static _ => new Ingredient?[Names.Properties.Length])[(int)property] ??= Ingredient.Of(substance, property, ExcessTables.End(property, substance));

    private static PairExcess? PairOf(Ingredient first, Ingredient second)
    {
        ConditionalWeakTable<Ingredient, PairExcess> partners = Pairs.GetOrCreateValue(first);
        if (!partners.TryGetValue(second, out PairExcess? excess)
            && (excess = ExcessTables.Pair(first.Property, first.Substance, second.Substance) ?? Predict(first, second)) is not null)
        {
            partners.TryAdd(second, excess);
        }

        return excess;
    }

    private static PairExcess? Predict(Ingredient first, Ingredient second)
    {
        Forecast? forecast = first.Property != Property.SpeedOfSound ? Forecast.Of(Ensemble, first, second)
            : IngredientOf(first.Substance, Property.Density) is { } one && IngredientOf(second.Substance, Property.Density) is { } other && PairOf(one, other) is { } density
                ? Forecast.OfSound(ExcessTables.FactorsOf(ExcessTables.SoundFromDensity), density, first, second)
                : null;
        return forecast?.With(ExcessTables.FactorsOf(first.Property.Name()));
    }
}
