using Tensio.Estimation.Structure.Learning;
using Tensio.Molecules;

namespace Tensio.Estimation.Structure;

/// <summary>Predicts a liquid's curves and constants from its structure and from any boiling points that are known.</summary>
internal static class StructureEstimator
{
    public const string Method = "structure";
    public const string AnchoredMethod = "structure-anchored";

    /// <summary>Hydrogens aside. Training saw next to nothing larger.</summary>
    public const int MaxAtoms = 100;

    private const string Source = "Tensio's graph networks, trained on the sources of its databank";

    /// <summary>Why there is no estimate for a molecule; null if there is one.</summary>
    public static string? WhyNot(Molecule molecule) => WhyNot(molecule.Unlabeled, StructureModel.Ensemble.Vocabulary) ?? WhyNotRadical(molecule);

    public static string? WhyNot(Molecule molecule, Vocabulary vocabulary)
    {
        foreach (Atom atom in molecule.Atoms)
        {
            string symbol = Element.Symbol(atom.Element);
            if (vocabulary.CountOf(AtomFeatures.OfElement(atom)) == 0)
            {
                return $"There is no estimate from structure for compounds of {symbol}: that element was not in the training.";
            }

            if (vocabulary.CountOf(AtomFeatures.OfValence(atom)) == 0)
            {
                string charge = atom.Charge == 0 ? "" : Text.Of($" and a charge of {atom.Charge:+0;-0}");
                return Text.Of($"There is no estimate from structure for {symbol} with a valence of {atom.Valence}{charge}: no such atom was in the training. Check its hydrogens and charge.");
            }
        }

        return molecule.Atoms.Count > MaxAtoms
            ? Text.Of($"There is no estimate from structure for a molecule of {molecule.Atoms.Count} atoms besides hydrogen; the limit is {MaxAtoms}.")
            : null;
    }

    /// <exception cref="TensioException"><see cref="WhyNot(Molecule)"/> has a reason, or no liquid can have the known points.</exception>
    public static StructureEstimate Estimate(Molecule molecule, KnownPoint[] known)
    {
        if (WhyNot(molecule) is string refusal)
        {
            throw new TensioException(refusal);
        }

        Calibration calibration = Calibration.Shipped;
        Prediction alone = StructureModel.Ensemble.Predict(molecule.Unlabeled);
        List<Notice> warnings = [];
        if (molecule.IsLabeled)
        {
            // Training saw too few labeled molecules to learn that they behave as the natural ones do.
            alone = alone.WithMolarMass(molecule.MolarMass);
            warnings.Add(new Notice(NoticeKind.Assumption, "This is the estimate for natural isotopes, with the density scaled by the molar mass. Deuterium can shift a boiling point by a few kelvin."));
        }

        if (IsUnlike(alone, calibration))
        {
            warnings.Add(new Notice(NoticeKind.Scope, "This molecule is unlike those that the estimate was trained on, so its interval is wide and itself uncertain."));
        }

        if (known.Length == 0)
        {
            return new(alone, calibration, Method, Source, [.. warnings]);
        }

        Prediction anchored = KnownPointChecks.Anchor(alone, known, calibration.OfStructure, warnings);
        KnownPointChecks.CompareWithStructure(alone, anchored.Known, calibration, warnings);
        return new(anchored, calibration, AnchoredMethod, Source, [.. warnings]);
    }

    /// <summary>The source data have a few radicals, which are structures that lost a hydrogen, so the vocabulary does not refuse them.</summary>
    public static string? WhyNotRadical(Molecule molecule)
    {
        foreach (Atom atom in molecule.Atoms)
        {
            if (atom is { Element: Element.Carbon, Valence: 3, Charge: 0 })
            {
                return "There is no estimate from structure for C with a valence of 3, which is a radical. Check its hydrogens and charge.";
            }
        }

        return null;
    }

    // Its boiling point is then uncertain by more than a tenth.
    private static bool IsUnlike(Prediction alone, Calibration calibration) => calibration.LogHalfWidth(alone, Target.NormalBoilingPoint)(0) > 0.1;
}
