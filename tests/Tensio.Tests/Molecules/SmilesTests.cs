using Tensio.Molecules;

namespace Tensio.Tests.Molecules;

public class SmilesTests
{
    [Theory]
    [InlineData("CCO", "C2H6O", 0)]
    [InlineData("[H][H]", "H2", 0)]
    [InlineData("[2H]O[2H]", "H2O", 0)]
    [InlineData("[13CH4]", "CH4", 0)]
    [InlineData("[CH3:7]Cl", "CH3Cl", 0)]
    [InlineData("C[Si](C)(C)Br", "C3H9BrSi", 0)]
    [InlineData("CS(C)=O", "C2H6OS", 0)]
    [InlineData("OP(O)(O)=O", "H3O4P", 0)]
    [InlineData("C[N+](=O)[O-]", "CH3NO2", 0)]
    [InlineData("[NH3+]CC(=O)[O-]", "C2H5NO2", 0)]
    [InlineData("C1.C1", "C2H6", 0)]
    [InlineData("C%12CCCCC%12", "C6H12", 1)]
    [InlineData("C0CC0C0CC0", "C6H10", 2)]
    [InlineData("c1cc[nH]c1", "C4H5N", 1)]
    [InlineData("c1cc[se]c1", "C4H4Se", 1)]
    [InlineData("c1ccc2cccc2cc1", "C10H8", 2)]
    [InlineData("Cn1cnc2c1c(=O)n(C)c(=O)n2C", "C8H10N4O2", 2)]
    [InlineData("C12C3C4C1C5C2C3C45", "C8H8", 5)]
    [InlineData("F[S@OH12](F)(F)(F)(F)Cl", "ClF5S", 0)]
    public void Formula_and_rings_are_the_textbook_ones(string smiles, string formula, int rings)
    {
        var molecule = Molecule.Parse(smiles);
        Assert.Equal((formula, rings), (molecule.Formula, molecule.Rings));
    }

    [Theory]
    [InlineData("O", 18.015)]
    [InlineData("[2H]O[2H]", 20.028)]
    [InlineData("Cc1ccccc1", 92.14)]
    public void Molar_mass_counts_isotopes(string smiles, double grams) => Checks.Close(grams / 1000, Molecule.Parse(smiles).MolarMass, 1e-4);

    [Theory]
    [InlineData("CCO", "[H]OC([H])([H])[CH3]")]
    [InlineData("Cc1ccccc1C", "CC1=C(C)C=CC=C1")]
    [InlineData("CC1=CC=CC=C1C", "CC1=C(C)C=CC=C1")]
    [InlineData("c1ccccc1c1ccccc1", "c1:c:c:c:c:c:1-c1ccccc1")]
    [InlineData("C=1CCCCC1", "C1CCCCC=1")]
    [InlineData("O=c1cccc[nH]1", "O=C1C=CC=CN1")]
    [InlineData("C[N+](=O)[O-]", "CN(=O)=O")]
    [InlineData("C[S+](C)[O-]", "CS(C)=O")]
    [InlineData("F/C=C/F", @"C(\F)=C/F")]
    [InlineData("N[C@](Br)(O)C", "[C@@](N)(Br)(C)O")]
    [InlineData("N[C@@H](C)C(=O)O", "N[C@TH2]([H])(C)C(=O)O")]
    [InlineData("FC1C[C@](Br)(Cl)CCC1", "[C@]1(Br)(Cl)CCCC(F)C1")]
    [InlineData("C[C@H](C)O", "CC(C)O")]
    [InlineData("C[C@H](O)[C@@H](O)C", "C[C@@H](O)[C@H](O)C", false)]
    [InlineData("C[C@H](O)[C@H](O)C", "C[C@@H](O)[C@@H](O)C")] // The meso form is its own mirror image.
    [InlineData("CC1S[C@H](C)S[C@@H](C)S1", "S1[C@H](C)SC(C)S[C@H]1C")]
    [InlineData("F/C=C/F", @"F/C=C\F", false)]
    [InlineData("N[C@@H](C)C(=O)O", "N[C@H](C)C(=O)O", false)]
    [InlineData("C[C@H]1CC[C@H](C)CC1", "C[C@H]1CC[C@@H](C)CC1", false)]
    public void Spellings_of_one_skeleton_share_a_key_unless_they_are_stereoisomers(string first, string second, bool same = true)
    {
        (Molecule one, Molecule other) = (Molecule.Parse(first), Molecule.Parse(second));
        Assert.Equal(one.SkeletonKey, other.SkeletonKey);
        Assert.Equal(same, one.Key == other.Key);
    }

    [Theory]
    [InlineData("CCO", "COC")]
    [InlineData("CC=O", "C=CO")]
    [InlineData("O", "[2H]O[2H]")]
    [InlineData("C1CCC2CCCCC2C1", "C1CCCC1C1CCCC1")] // Every atom sees the same neighbors at every depth.
    public void Isomers_have_different_keys(string first, string second) => Assert.NotEqual(Molecule.Parse(first).SkeletonKey, Molecule.Parse(second).SkeletonKey);

    [Theory]
    [InlineData("CCXC", "character 3 ('X' after 'CC')")]
    [InlineData("CC(C", "character 3", "never closed")]
    [InlineData("CC)C", "character 3", "no branch")]
    [InlineData("CC1CC", "character 3", "ring is never closed")]
    [InlineData("C==C", "character 3", "expected an atom")]
    [InlineData("C()C", "character 3")]
    [InlineData("C11", "character 3", "three atoms")]
    [InlineData("C=1CCC#1", "character 8", "different symbols")]
    [InlineData("C%1CC", "character 2", "two digits")]
    [InlineData("C[Xx]", "character 3", "element")]
    [InlineData("CC(C)(C)(C)C", "character 2", "5 bonds")]
    [InlineData("C[N+](=O)[O-]C", "character 11", "2 bonds")]
    [InlineData("CH3OH", "character 2", "hydrogens are implied")]
    [InlineData("C*", "character 2", "wildcard")]
    [InlineData("CC–O", "U+2013")]
    [InlineData("c1ccnc1", "character 1", "[nH]")]
    [InlineData("CSn", "character 3", "[Sn]")]
    [InlineData(@"C/C(\F)=C/C", "character 3", "one side")]
    [InlineData("CC=", "ends too early")]
    [InlineData("[CH4", "ends too early", "']'")]
    [InlineData(" ", "is empty")]
    [InlineData("[Na+].[Cl-]", "is a salt")]
    [InlineData("CCO.O", "is a mixture of 2")]
    [InlineData("CC(=O)[O-]", "is an ion of charge -1")]
    public void A_refusal_names_the_place_and_the_cause(string smiles, params string[] words)
    {
        string message = RefusalOf(smiles);
        Assert.All(words, word => Assert.Contains(word, message, StringComparison.Ordinal));
    }

    [Fact]
    public void Each_limit_is_reached_and_then_stated()
    {
        static string Nested(int depth) => "C" + string.Concat(Enumerable.Repeat("(C", depth)) + new string(')', depth);
        static string Bracketed(int atoms) => string.Concat(Enumerable.Repeat("[CH2]", atoms));
        Assert.Equal("C500H1002", Molecule.Parse(new string('C', 500)).Formula);
        Assert.Contains("500 written atoms", RefusalOf(new string('C', 501)), StringComparison.Ordinal);
        Assert.Equal("C101H204", Molecule.Parse(Nested(100)).Formula);
        Assert.Contains("100 deep", RefusalOf(Nested(101)), StringComparison.Ordinal);
        Assert.Equal("C400H800", Molecule.Parse(Bracketed(400)).Formula);
        Assert.Contains("limit is 2000", RefusalOf(Bracketed(400) + "C"), StringComparison.Ordinal);
    }

    [Fact]
    public void Random_spellings_give_the_same_molecule()
    {
        static object Traits(Molecule molecule) =>
            (molecule.Key, molecule.Formula, molecule.MolarMass, molecule.Rings, molecule.Conformers, molecule.IsAssociated, molecule.Family, molecule.Atoms.Count(atom => atom.IsAromatic));
        Respelling.Pairs.ForAll(pair => Assert.Equal(Traits(Molecule.Parse(pair.First)), Traits(Molecule.Parse(pair.Second))), count: 400);
    }

    [Fact]
    public void Damaged_text_gives_a_molecule_or_a_clear_error() => Respelling.Damage(quick: 4000, molecule =>
    {
        Assert.NotEmpty(molecule.Key);
        Assert.True(molecule.Conformers.Count >= 1 && molecule.MolarMass > 0);

        // Charges that cancel become bonds, which SMILES cannot always write: ozone is held as O=O=O.
        if (!molecule.Smiles.Contains('+'))
        {
            Assert.Equal(molecule.SkeletonKey, Molecule.Parse(Respelling.Of(molecule, seed: 1)).SkeletonKey);
        }
    });

    private static string RefusalOf(string smiles) => Assert.Throws<TensioException>(() => Molecule.Parse(smiles)).Message;
}
