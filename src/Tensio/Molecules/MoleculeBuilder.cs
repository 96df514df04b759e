namespace Tensio.Molecules;

/// <summary>Checks the chemistry of a SMILES and brings its spellings to one form: implied hydrogens, no needless charges, perceived aromaticity.</summary>
internal static class MoleculeBuilder
{
    public static (List<Atom> Atoms, List<Bond> Bonds, List<StereoMark> Marks) Build(string smiles, bool keepIsotopes)
    {
        // White space ends a SMILES; what follows is its title.
        smiles = smiles.Split(default(char[]), 2, StringSplitOptions.RemoveEmptyEntries) is [string first, ..] ? first : "";
        var text = new SmilesText(smiles);
        if (smiles.Length is 0 or > SmilesReader.MaxLength)
        {
            throw text.Refusal(smiles.Length == 0
                ? "is empty. Write ethanol, for example, as CCO."
                : Text.Of($"has {smiles.Length} characters; the limit is {SmilesReader.MaxLength}."));
        }

        var reader = new SmilesReader(text);
        reader.Read();
        (List<Atom> atoms, List<Bond> bonds) = (reader.Atoms, reader.Bonds);
        atoms.ForEach(atom => atom.Isotope = keepIsotopes ? atom.Isotope : 0);
        RequireOneNeutralMolecule(text, atoms);
        Graph.MeasureRings(atoms, bonds);
        Kekulizer.Run(text, atoms, bonds);
        atoms.ForEach(atom => FillValence(text, atom));
        bonds.ForEach(JoinCharges);
        Aromaticity.Perceive(atoms);
        List<StereoMark> marks = ReadStereo(text, reader);
        FoldHydrogens(atoms, bonds, marks);
        return (atoms, bonds, marks);
    }

    private static void RequireOneNeutralMolecule(SmilesText text, List<Atom> atoms)
    {
        List<List<Atom>> parts = Graph.Parts(atoms, _ => true);
        bool charged = parts.Exists(part => NetCharge(part) != 0);
        if (parts.Count > 1)
        {
            throw text.Refusal(charged
                ? "is a salt, and only neutral molecules are covered. Give the free acid or base."
                : Text.Of($"is a mixture of {parts.Count} molecules. Give one at a time, without '.'."));
        }

        if (charged)
        {
            throw text.Refusal(Text.Of($"is an ion of charge {NetCharge(atoms):+0;-0}. Give the neutral molecule."));
        }
    }

    private static int NetCharge(List<Atom> atoms)
    {
        int charge = 0;
        atoms.ForEach(atom => charge += atom.Charge);
        return charge;
    }

    private static void FillValence(SmilesText text, Atom atom)
    {
        int valence = atom.Valence;
        int most = atom.Element switch
        {
            // A charged atom bonds like the neutral one that has as many electrons.
            >= Element.Carbon and <= Element.Fluorine when atom.Charge != 0 => Math.Max(0, 4 - Math.Abs(atom.Element - atom.Charge - Element.Carbon)),
            _ when atom.Charge != 0 => int.MaxValue,
            Element.Hydrogen => atom.Degree == 2 && atom.CountNeighbors(Element.Boron) == 2 ? 2 : 1,
            Element.Fluorine => 1,
            Element.Oxygen => 2,
            Element.Nitrogen => atom.PiBonds > 0 && valence == 5 ? 5 : 3,
            Element.Carbon => 4,
            _ => int.MaxValue,
        };
        if (valence > most)
        {
            throw text.Error(atom.Position, Text.Of($"this {Element.Symbol(atom.Element)} has {valence} bonds. Remove one, or state its true charge in brackets."));
        }

        atom.Hydrogens += atom.InBrackets ? 0 : Element.Valence(atom.Element, 0, valence) - valence;
    }

    // [N+][O-] becomes N=O, so that both spellings of nitro groups, oxides and azides agree; [N+]#[C-] becomes N=[C].
    private static void JoinCharges(Bond bond)
    {
        if (bond.First.Charge * bond.Second.Charge < 0)
        {
            bond.Order += bond.Order < 3 ? 1 : -1;
            bond.First.Charge -= Math.Sign(bond.First.Charge);
            bond.Second.Charge -= Math.Sign(bond.Second.Charge);
        }
    }

    private static List<StereoMark> ReadStereo(SmilesText text, SmilesReader reader)
    {
        List<StereoMark> marks = [];
        foreach ((Atom centre, Turn turn, List<Atom?> neighbors) in reader.Centres)
        {
            if (StereoMark.OfCentre(centre, turn, neighbors) is StereoMark mark)
            {
                marks.Add(mark);
            }
        }

        foreach (Bond bond in reader.Bonds)
        {
            if (StereoMark.OfDoubleBond(bond, text) is StereoMark mark)
            {
                marks.Add(mark);
            }
        }

        return marks;
    }

    private static void FoldHydrogens(List<Atom> atoms, List<Bond> bonds, List<StereoMark> marks)
    {
        for (int i = atoms.Count - 1; i >= 0; i--)
        {
            if (atoms[i] is { Element: Element.Hydrogen, Isotope: 0, Charge: 0, Hydrogens: 0, Bonds: [{ Order: 1 } bond] } hydrogen)
            {
                bond.Other(hydrogen).Hydrogens++;
                bond.Other(hydrogen).Bonds.Remove(bond);
                bonds.Remove(bond);
                atoms.RemoveAt(i);
                marks.RemoveAll(mark => !KeepsMeaningWithout(mark, hydrogen));
            }
        }

        for (int i = 0; i < atoms.Count; i++)
        {
            atoms[i].Index = i;
        }
    }

    // Puts null in the hydrogen's place. Two such places on one atom cannot be told apart, but for the lone pair of an imine.
    private static bool KeepsMeaningWithout(StereoMark mark, Atom hydrogen)
    {
        for (int end = 0; end < mark.Atoms.Length; end++)
        {
            if (mark.Neighbors[end].IndexOf(hydrogen) is >= 0 and int slot)
            {
                bool alike = mark.Neighbors[end].Contains(null) && (mark.Atoms.Length == 1 || mark.Atoms[end].Hydrogens > 1);
                mark.Neighbors[end][slot] = null;
                return !alike;
            }
        }

        return true;
    }
}
