using System.Text;
using Tensio.Molecules;
using Tensio.Substances;
using Tensio.Substances.Index;

namespace Tensio.Tests.Substances;

public class FindingTests
{
    [Theory]
    [InlineData("108-88-3", "toluene|TOLUENE| Toluene |methylbenzene|PhMe|C6H5CH3|CAS 108-88-3|108883|000108-88-3|yxfvvabegxronw-uhfffaoysa-n")]
    [InlineData("7732-18-5", "water|H2O|h2o|H₂O|steam|R-718")]
    [InlineData("64-17-5", "ethanol|EtOH|ethyl alcohol|C2H5OH")]
    [InlineData("67-63-0", "IPA|ipa|iPrOH|i-PrOH|isopropanol|iso-propanol|propan-2-ol|2-propanol|isopropyl alcohol")]
    [InlineData("75-65-0", "t-BuOH|tert-butanol|t-butyl alcohol|2-methylpropan-2-ol")]
    [InlineData("109-99-9", "THF|tetrahydrofuran")]
    [InlineData("75-09-2", "DCM|methylene chloride|CH2Cl2|R30")]
    [InlineData("68-12-2", "DMF|dimethylformamide|n,n-dimethylformamide")]
    [InlineData("67-68-5", "DMSO|dimethyl sulphoxide|dimethylsulfoxide")]
    [InlineData("75-05-8", "MeCN|ACN|CH3CN|ethanenitrile")]
    [InlineData("141-78-6", "EtOAc|ethyl ethanoate|ethylacetate")]
    [InlineData("872-50-4", "NMP|N-methylpyrrolidone|1-methylpyrrolidin-2-one")]
    [InlineData("110-54-3", "hexane|n-hexane|N-HEXANE")]
    [InlineData("95-50-1", "o-dichlorobenzene|ortho-dichlorobenzene|1,2–dichlorobenzene|ODCB")]
    [InlineData("96-48-0", "γ-butyrolactone|gamma-butyrolactone|GBL")]
    [InlineData("111-25-1", "1-bromohexane|n-hexyl bromide")]
    [InlineData("811-97-2", "R-134a|R134a|r 134A|HFC-134a|Freon 134a|norflurane")]
    [InlineData("754-12-1", "R-1234yf|HFO-1234yf")]
    [InlineData("7446-09-5", "sulphur dioxide|SO2")]
    [InlineData("7429-90-5", "aluminium|aluminum|Al")]
    [InlineData("630-08-0", "CO|carbon monoxide")]
    [InlineData("7440-48-4", "Co")]
    [InlineData("1333-74-0", "H2|hydrogen")]
    [InlineData("7647-01-0", "HCl|hydrogen chloride")]
    [InlineData("538-75-0", "DCC|N,N'-dicyclohexylcarbodiimide")]
    [InlineData("688-73-3", "tributyltin hydride|Bu3SnH|tributylstannane")]
    [InlineData("18162-48-6", "TBSCl|TBDMS-Cl")]
    [InlineData("603-35-0", "PPh3")]
    [InlineData("79-37-8", "(COCl)2")]
    [InlineData("7789-20-0", "D2O|heavy water")]
    public void EverySpellingFindsTheSubstance(string cas, string queries) =>
        Assert.All(queries.Split('|'), query => Assert.Equal(cas, Databank.IdentityAt(Databank.Find(query)).Cas));

    [Theory]
    [InlineData("811-97-2", "1,1,1,2-tetrafluoroethane")]
    [InlineData("57-55-6", "propylene glycol")]
    [InlineData("75-21-8", "ethylene oxide")]
    [InlineData("98-01-1", "furfural")]
    [InlineData("540-84-1", "isooctane")]
    public void CommonSubstancesGoByTheirCommonName(string cas, string name) => Assert.Equal(name, Databank.IdentityAt(Databank.Find(cas)).Name);

    [Theory]
    [InlineData("C2H6O", "ethanol (64-17-5); dimethyl ether (115-10-6)")]
    [InlineData("CH3CH2CH2CH2CH2OH", "1-pentanol")]
    [InlineData("butanediol", "1,4-butanediol")]
    [InlineData("chloropropane", "2-chloropropane")]
    [InlineData("xylene", "o-xylene, m-xylene or p-xylene")]
    [InlineData("DME", "1,2-dimethoxyethane or dimethyl ether")]
    [InlineData("tolune", "Did you mean toluene?")]
    [InlineData("ethanoll", "Did you mean ethanol?")]
    [InlineData("YXFVVABEGXRONW", "toluene")]
    [InlineData("108-88-4", "check digit")]
    [InlineData("CCO", "smiles:CCO")]
    [InlineData("InChI=1S/CH4/h1H4", "InChIKey")]
    [InlineData("petroleum ether", "not a pure substance")]
    [InlineData("coal naphtha", "not a pure substance")]
    [InlineData("hydrochloric acid", "hydrogen chloride")]
    [InlineData("R-410A", "blend")]
    [InlineData("polystyrene", "polymer")]
    [InlineData("70% ethanol", "solution")]
    [InlineData("sodium chloride", "salt")]
    [InlineData("potassium acetate", "salt")]
    [InlineData("[bmim][BF4]", "salt")]
    [InlineData("", "Name a substance")]
    public void WhatIsNotOneSubstanceIsRefusedWithAReason(string query, string reason)
    {
        Assert.Null(Databank.TryFind(query));
        Assert.Contains(reason, Assert.Throws<SubstanceNotFoundException>(() => Databank.Find(query)).Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("2-phenyl-2-methylpropane", "isobutylbenzene")]
    [InlineData("tetrapropylene", "propyne")]
    [InlineData("polyvinyl chloride", "vinyl chloride")]
    [InlineData("fusel oil", "isoamyl alcohol")]
    public void TheSourcesWrongSynonymsAreGone(string synonym, string owner) => Assert.NotEqual(Databank.Find(owner), Databank.TryFind(synonym));

    [Theory]
    [InlineData("methanol", "CO OC [H]OC([H])([H])[H]")]
    [InlineData("toluene", "Cc1ccccc1 C1=CC=CC=C1C")]
    [InlineData("nitromethane", "C[N+](=O)[O-] CN(=O)=O")]
    [InlineData("formamide", "NC=O OC=N")]
    [InlineData("cis-2-butene", @"C/C=C\C C(/C)=C/C")]
    [InlineData("trans-2-butene", @"C/C=C/C C(\C)=C/C")]
    [InlineData("trans-3-hexene", "CC/C=C/CC CCC=CCC")]
    [InlineData("cis-3-hexene", @"CC/C=C\CC")]
    [InlineData("phenylalaninamide", "c1ccccc1C[C@@H](C(=N)O)N c1ccccc1C[C@@H](C(N)=O)N")]
    [InlineData("(-)-menthol", "C[C@@H]1CC[C@H]([C@@H](C1)O)C(C)C C[C@H]1CC[C@@H]([C@H](C1)O)C(C)C")]
    [InlineData("propylene oxide", "CC1CO1")]
    [InlineData("deuterium oxide", "[2H]O[2H]")]
    [InlineData("hydrogen", "[H][H]")]
    public void AnySpellingOfAStructureFindsItsEntry(string name, string spellings) =>
        Assert.All(spellings.Split(' '), smiles => Assert.Equal(Databank.Find(name), Databank.FindStructure(Molecule.Parse(smiles))));

    [Theory]
    [InlineData("CCCCOC(=O)c1ccc(F)c(C)c1")]
    [InlineData("C=C(O)CCC")]
    [InlineData("[13CH3]CC")]
    public void AnotherStructureFindsNothing(string smiles) => Assert.Null(Databank.FindStructure(Molecule.Parse(smiles)));

    [Theory]
    [InlineData("tolu", "toluene")]
    [InlineData("tolune", "toluene")]
    [InlineData("ethyl ac", "ethyl acetate")]
    [InlineData("thf", "tetrahydrofuran")]
    [InlineData("108-88", "toluene")]
    [InlineData("C2H6O", "ethanol")]
    [InlineData("acetate butyl", "butyl acetate")]
    public void SearchPutsTheLikeliestFirst(string text, string first) => Assert.Equal(first, Databank.IdentityAt(Databank.Search(text, 5)[0]).Name);

    [Fact]
    public void DamagedQueriesEndInASubstanceOrAReason() => Fuzz.Run(
        [.. "toluene|108-88-3|CH3(CH2)4CH3|ccl4|YXFVVABEGXRONW-UHFFFAOYSA-N|heptan-3-one|(±)-2-butanol|R-134a".Split('|').Select(Encoding.UTF8.GetBytes)],
        quick: 80,
        (input, _) =>
        {
            string query = Encoding.UTF8.GetString(input);
            Assert.InRange(Databank.Search(query, 5).Count, 0, 5);
            Assert.InRange(Databank.Find(query), 0, Databank.Count - 1);
        });
}
