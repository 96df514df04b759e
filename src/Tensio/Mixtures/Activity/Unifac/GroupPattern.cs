using Tensio.Molecules;

namespace Tensio.Mixtures.Activity.Unifac;

/// <summary>
/// A piece of a molecule, written much like SMARTS. An atom in square brackets belongs to the group; one in braces must only be there.
/// After its element, which is lower case if aromatic, may follow: Hn hydrogens, Dn other neighbors, R in a ring, rn in a ring of n,
/// A in none, and E for no neighbor that is an acyl carbon, N, O, P or S. Bonds are of any order unless written = or #, and 1 closes a ring.
/// A leading 2* counts the piece as two groups, and a trailing ;n gives its hydrogens in all.
/// </summary>
internal sealed class GroupPattern
{
    private readonly List<Place> places = [];
    private readonly int hydrogens = -1;

    public GroupPattern(string text)
    {
        Stack<int> branches = [];
        int parent = -1, order = 0, ringStart = -1;
        for (int i = 0; i < text.Length; i++)
        {
            switch (text[i])
            {
                case '[' or '{':
                    int end = text.IndexOf(text[i] == '[' ? ']' : '}', i);
                    places.Add(new Place(text[(i + 1)..end], text[i] == '[', parent, order));
                    (parent, order, i) = (places.Count - 1, 0, end);
                    break;
                case '(':
                    branches.Push(parent);
                    break;
                case ')':
                    parent = branches.Pop();
                    break;
                case '=' or '#':
                    order = text[i] == '=' ? 2 : 3;
                    break;
                case '1':
                    (places[parent].Closes, ringStart) = (ringStart, parent);
                    break;
                case ';':
                    hydrogens = text[++i] - '0';
                    break;
                default:
                    Count = text[i++] - '0';
                    break;
            }
        }
    }

    /// <summary>How many groups one match stands for.</summary>
    public int Count { get; } = 1;

    /// <summary>Adds each set of atoms that matches, as a mask of their indices.</summary>
    public void Match(Molecule molecule, List<UInt128> matches)
    {
        Atom[]? chosen = null;
        foreach (Atom atom in molecule.Atoms)
        {
            if (places[0].Fits(atom))
            {
                (chosen ??= new Atom[places.Count])[0] = atom;
                Extend(chosen, 1, matches);
            }
        }
    }

    private void Extend(Atom[] chosen, int next, List<UInt128> matches)
    {
        if (next == places.Count)
        {
            Record(chosen, matches);
            return;
        }

        Place place = places[next];
        foreach (Bond bond in chosen[place.Parent].Bonds)
        {
            Atom atom = bond.Other(chosen[place.Parent]);
            if ((place.Order == 0 || bond.Order == place.Order) && place.Fits(atom) && Array.IndexOf(chosen, atom, 0, next) < 0
                && (place.Closes < 0 || atom.BondTo(chosen[place.Closes]) is not null))
            {
                chosen[next] = atom;
                Extend(chosen, next + 1, matches);
            }
        }
    }

    private void Record(Atom[] chosen, List<UInt128> matches)
    {
        UInt128 mask = 0;
        int found = 0;
        for (int i = 0; i < chosen.Length; i++)
        {
            mask |= places[i].Belongs ? UInt128.One << chosen[i].Index : 0;
            found += chosen[i].Hydrogens;
        }

        if ((hydrogens < 0 || found == hydrogens) && !matches.Contains(mask))
        {
            matches.Add(mask);
        }
    }

    private sealed class Place
    {
        private readonly string symbol;
        private readonly bool aromatic;
        private readonly string conditions;

        public Place(string text, bool belongs, int parent, int order)
        {
            int length = text.Length > 1 && text[..2] is "Cl" or "Br" or "Si" ? 2 : 1;
            (aromatic, conditions) = (char.IsAsciiLetterLower(text[0]), text[length..]);
            symbol = char.ToUpperInvariant(text[0]) + text[1..length];
            (Belongs, Parent, Order) = (belongs, parent, order);
        }

        public bool Belongs { get; }

        public int Parent { get; }

        public int Order { get; }

        public int Closes { get; set; } = -1;

        public bool Fits(Atom atom)
        {
            bool fits = atom.IsAromatic == aromatic && Element.Symbol(atom.Element) == symbol;
            for (int i = 0; fits && i < conditions.Length; i++)
            {
                fits = conditions[i] switch
                {
                    'H' => atom.Hydrogens == conditions[++i] - '0',
                    'D' => atom.Degree == conditions[++i] - '0',
                    'r' => SmallestRing(atom) == conditions[++i] - '0',
                    'R' => SmallestRing(atom) > 0,
                    'A' => SmallestRing(atom) == 0,
                    _ => !atom.HasNeighbor(next => IsAcyl(next) || next.Element is Element.Nitrogen or Element.Oxygen or Element.Phosphorus or Element.Sulfur),
                };
            }

            return fits;
        }

        // A carbonate is an ester and an ether, and a urea an amide and an amine.
        private static bool IsAcyl(Atom atom) => atom.IsCarbonyl && atom.Hydrogens + atom.CountNeighbors(Element.Carbon) > 0;

        private static int SmallestRing(Atom atom)
        {
            int size = 0;
            foreach (Bond bond in atom.Bonds)
            {
                size = bond.InRing && (size == 0 || bond.RingSize < size) ? bond.RingSize : size;
            }

            return size;
        }
    }
}
