namespace Tensio.Molecules;

/// <summary>Which way a tetrahedral centre's neighbors turn, seen from the first.</summary>
internal enum Turn
{
    Unstated,
    Anticlockwise,
    Clockwise,
}

/// <summary>Reads one atom of a SMILES string, bare or in brackets.</summary>
internal static class AtomReader
{
    public static (Atom Atom, Turn Turn) Read(SmilesText text) => text.Peek() == '[' ? ReadBracketed(text) : (ReadBare(text), Turn.Unstated);

    private static Atom ReadBare(SmilesText text)
    {
        char first = text.Peek();
        char second = (first, text.Peek(1)) is ('C', 'l') or ('B', 'r') ? text.Peek(1) : ' ';
        if (!"BCNOPSFIbcnops".Contains(first))
        {
            throw text.Error(WhyNoAtom(first));
        }

        var atom = new Atom(Element.Find(char.ToUpperInvariant(first), second), text.Position) { IsAromatic = char.IsAsciiLetterLower(first) };
        text.Position += second == ' ' ? 1 : 2;
        return atom;
    }

    private static string WhyNoAtom(char character) => character switch
    {
        '*' => "a wildcard is not a substance. Write the atom itself.",
        'H' => "hydrogens are implied, or stand in brackets. Write CO for methanol and [nH] in pyrrole.",
        '>' => "this is a reaction. Give one molecule.",
        '@' or '+' => "charges and stereo marks stand in brackets, as in [N+] and [C@H].",
        ']' => "no bracket is open.",
        _ when char.IsAsciiLetter(character) => "only B, C, N, O, P, S, F, Cl, Br and I stand without brackets. Write any other element as in [Si].",
        _ => "SMILES has no such character.",
    };

    private static (Atom, Turn) ReadBracketed(SmilesText text)
    {
        text.Position++;
        int isotope = text.TakeNumber(3) ?? 0;
        Atom atom = ReadSymbol(text);
        if (isotope > 0 && (isotope < atom.Element || isotope > (3 * atom.Element) + 4))
        {
            throw text.Error(atom.Position - 1, Text.Of($"{Element.Symbol(atom.Element)} has no isotope of mass number {isotope}."));
        }

        Turn turn = ReadTurn(text);
        atom.InBrackets = true;
        atom.Isotope = isotope;
        atom.Hydrogens = text.Take('H') ? text.TakeNumber(1) ?? 1 : 0;
        atom.Charge = ReadCharge(text, '+') is > 0 and int positive ? positive : -ReadCharge(text, '-');
        if (text.Take(':') && text.TakeNumber(8) is null)
        {
            throw text.Error("an atom class is a number, as in [CH3:1].");
        }

        return text.Take(']') ? (atom, turn) : throw text.Error("expected ']'. The order in brackets is isotope, element, @, H, charge, as in [13C@H+].");
    }

    private static Atom ReadSymbol(SmilesText text)
    {
        (char first, char second) = (text.Peek(), char.IsAsciiLetterLower(text.Peek(1)) ? text.Peek(1) : ' ');
        bool aromatic = char.IsAsciiLetterLower(first);
        int element = char.IsAsciiLetter(first) ? Element.Find(char.ToUpperInvariant(first), second) : 0;
        bool mayBeAromatic = element is Element.Boron or Element.Carbon or Element.Nitrogen or Element.Phosphorus or Element.Arsenic || Element.IsChalcogen(element);
        if (element == 0 || (aromatic && !mayBeAromatic))
        {
            throw text.Error(first == '*' ? WhyNoAtom(first) : "expected an element's symbol, such as Si.");
        }

        var atom = new Atom(element, text.Position) { IsAromatic = aromatic };
        text.Position += second == ' ' ? 1 : 2;
        return atom;
    }

    // Allenes and metal complexes (@AL, @SP, @TB, @OH) are read, but their isomers are not told apart.
    private static Turn ReadTurn(SmilesText text)
    {
        if (!text.Take('@'))
        {
            return Turn.Unstated;
        }

        (char, char) shape = (text.Peek(), text.Peek(1));
        int arrangements = shape switch { ('T', 'H') or ('A', 'L') => 2, ('S', 'P') => 3, ('T', 'B') => 20, ('O', 'H') => 30, _ => 0 };
        if (arrangements == 0)
        {
            return text.Take('@') ? Turn.Clockwise : Turn.Anticlockwise;
        }

        int start = text.Position += 2;
        int number = text.TakeNumber(2) ?? 0;
        return number < 1 || number > arrangements ? throw text.Error(start, Text.Of($"this stereo class takes a number from 1 to {arrangements}."))
            : shape == ('T', 'H') ? (Turn)number : Turn.Unstated;
    }

    private static int ReadCharge(SmilesText text, char sign) => !text.Take(sign) ? 0 : text.Take(sign) ? 2 : text.TakeNumber(2) ?? 1;
}
