using System.Text;
using Tensio.Mixtures.Fitting;
using Tensio.Substances;

namespace Tensio.Files.Tests;

public class PairTableTests
{
    private static readonly Substance Ethanol = Substance.Find("ethanol"), Water = Substance.Find("water");

    // Each says x1 = 0.2 and y1 = 0.55 at 356.15 K and 101,325 Pa.
    [Theory]
    [InlineData("x1,y1,T_K,P_Pa\n0.2,0.55,356.15,101325")]
    [InlineData("T/K,x,y\n356.15,0.2,0.55")]
    [InlineData("t (°C);x₁;y₁;p/mmHg\n83;0,2;0,55;760")]
    [InlineData("T_C x_ethanol y_ethanol\n83 0.2 0.55")]
    [InlineData("T_C,xEtOH,yEtOH\n83,0.2,0.55")]
    [InlineData("T_C,xA,yA\n83,0.2,0.55")]
    [InlineData("T_C,x2,y2\n83,0.8,0.45")]
    [InlineData("T_C,x_H2O,y_H2O\n83,0.8,0.45")]
    [InlineData("T_C,x1 (water),y1\n83,0.8,0.45")]
    [InlineData("T_C,x (water),y (ethanol)\n83,0.8,0.55")]
    [InlineData("T_C,x1,x2,y1,y2\n83,0.2,0.8,0.55,0.45")]
    [InlineData("T_C,x1 (mol%),y1 (mol%)\n83,20,55")]
    [InlineData("T_C,x1/%,y1/%\n83,20,55")]
    [InlineData("T_C,100 x1,100 y1\n83,20,55")]
    [InlineData("T_C,x1,y1\n83,20%,55%")]
    [InlineData("T_C,x1,y1\n83,20,55")]
    [InlineData("Temperature (C),Mole fraction of ethanol in vapor,Mole fraction of ethanol in liquid\n83,0.55,0.2")]
    [InlineData("Temperature (C),Liquid mole fraction water,Vapour mole fraction water\n83,0.8,0.45")]
    [InlineData("Temperature (C),Water mole fraction (liquid phase),Water mole fraction (vapor phase)\n83,0.8,0.45")]
    [InlineData("Temperature (C),mol% water in liquid,mol% water in vapor\n83,80,45")]
    [InlineData("T_exp/K,T_calc/K,x1,y1 exp,y1 calc,Δy,γ1,γ2,u(x1),u(y1)\n356.15,356,0.2,0.55,0.54,0.01,2.2,1.1,0.001,0.002")]
    [InlineData("T/K,P/kPa,P1sat/kPa,P2sat/kPa,x1,w1,y1\n356.15,101.325,120,53,0.2,0.39,0.55")]
    [InlineData("x1,y1,T\n-,-,K\n0.2,0.55,356.15")]
    public void BubblePointsAreReadAsPeopleHeadThem(string table)
    {
        PairPoint point = Assert.Single(Points(table, new() { Pascals = 101325 }));
        Assert.Equal((PairPointKind.Boiling, 0.2, 0.55, 356.15, 101325), (point.Kind, Math.Round(point.X1, 9), Math.Round(point.OtherX1!.Value, 9), Math.Round(point.Kelvin, 9), Math.Round(point.Value)));
    }

    // Equal masses are 18.015 / (18.015 + 46.069) by moles.
    [Theory]
    [InlineData("w1,P_kPa\n0.5,8", false)]
    [InlineData("wt% ethanol,P_kPa\n50,8", false)]
    [InlineData("x (mass fraction),P_kPa\n0.5,8", false)]
    [InlineData("x1,P_kPa\n0.5,8", true)]
    public void MassFractionsBecomeMoleFractions(string table, bool byMass) => Assert.Equal(0.2811, Points(table, new() { Kelvin = 298.15, ByMass = byMass })[0].X1, 1e-4);

    [Theory]
    [InlineData("x1,T_K,HE_J_mol\n0.2,300,-750", PairPointKind.ExcessEnthalpy, 0.2, -750, null)]
    [InlineData("x1,T_K,P_kPa,H^E/(kJ mol-1)\n0.2,300,101,-0.75", PairPointKind.ExcessEnthalpy, 0.2, -750, null)]
    [InlineData("x1,T_K,ΔHmix (cal/mol)\n0.2,300,-100", PairPointKind.ExcessEnthalpy, 0.2, -418.4, null)]
    [InlineData("T_K,gamma1_inf\n300,4", PairPointKind.InfiniteDilution, 0, 4, null)]
    [InlineData("T_K,γ2∞\n300,2.5", PairPointKind.InfiniteDilution, 1, 2.5, null)]
    [InlineData("T_K,ln γ∞ water in ethanol\n300,1", PairPointKind.InfiniteDilution, 1, Math.E, null)]
    [InlineData("T_K,x1_phase1,x1_phase2\n300,0.02,0.5", PairPointKind.Solubility, 0.02, 0.02, 0.5)]
    [InlineData("T_K,P_kPa,x1',x1''\n300,101,0.02,0.5", PairPointKind.Solubility, 0.02, 0.02, 0.5)]
    [InlineData("T_K,x1 (water-rich),x2 (organic)\n300,0.02,0.4", PairPointKind.Solubility, 0.02, 0.02, 0.6)]
    [InlineData("T_K,ethanol in water (mol%),water in ethanol (mol%)\n300,2,40", PairPointKind.Solubility, 0.02, 0.02, 0.6)]
    [InlineData("T_K,solubility of water in ethanol (mole fraction)\n300,0.1", PairPointKind.Solubility, 0.9, 0.9, null)]
    public void OtherKindsAreToldByTheirHeaders(string table, PairPointKind kind, double x1, double value, double? other)
    {
        PairPoint point = Assert.Single(Points(table));
        Assert.Equal((kind, x1, other), (point.Kind, point.X1, point.OtherX1));
        Assert.Equal(value, point.Value, 1e-9);
    }

    [Theory]
    [InlineData("x1,y1,T_K\n0.2,0.55,356", "PairReadOptions.Pascals")]
    [InlineData("x1,y1,P_kPa\n0.2,0.55,30", "PairReadOptions.Kelvin")]
    [InlineData("x1,y1,T,P_kPa\n0.2,0.55,83,101", "no unit")]
    [InlineData("vol% ethanol,T_K,P_kPa\n20,356,101", "liquid's mole fraction")]
    [InlineData("x1,x1 again,T_K,P_kPa\n0.2,0.3,356,101", "More than one column")]
    [InlineData("x1,T_K,P_kPa\n0.2,356,101\n0.3,355,101\n4,354,101", "Line 4")]
    [InlineData("x1,T_K,HE (J/g)\n0.2,300,-30", "no unit per mole")]
    [InlineData("T_K,gamma_inf\n300,-4", "Line 2")]
    [InlineData("T_K,solubility (g/100 g)\n300,7", "no unit of solubility")]
    [InlineData("T_K,solubility\n300,7.4", "no unit of solubility")]
    public void WhatIsOpenOrWrongIsRefused(string table, string words) => Assert.Contains(words, Assert.ThrowsAny<TensioException>(() => Points(table)).Message);

    [Fact]
    public void NothingIsAssumedOrDroppedWithoutAWord()
    {
        ReadAccount account = Read("P_kPa,x (methanol),T_K\n101,10,360\n,20,356\n,30,\n,40,354", null).Account;
        Assert.All(["percent", "methanol", "mostly blank"], words => Assert.Contains(account.Warnings, warning => warning.Contains(words)));
        Assert.Equal((3, 4), (account.RowsUsed, Assert.Single(account.SkippedRows).Line));
    }

    [Fact]
    public void ThermoMLJoinsThePressureAndTheVaporOfAPoint()
    {
        static string Compound(int number, string name) => $"<Compound><RegNum><nOrgNum>{number}</nOrgNum></RegNum><sCommonName>{name}</sCommonName></Compound>";
        const string OfWater = "<RegNum><nOrgNum>1</nOrgNum></RegNum>";
        static string Block(string property, string phase, string value) => $"""
            <PureOrMixtureData><Component>{OfWater}</Component><Component><RegNum><nOrgNum>2</nOrgNum></RegNum></Component>
            <Property><nPropNumber>1</nPropNumber><Property-MethodID><ePropName>{property}</ePropName>{OfWater}</Property-MethodID><PropPhaseID><ePropPhase>{phase}</ePropPhase></PropPhaseID></Property>
            <PhaseID><ePhase>Liquid</ePhase></PhaseID><PhaseID><ePhase>Gas</ePhase></PhaseID>
            <Constraint><ConstraintID><ePressure>Pressure, kPa</ePressure></ConstraintID><nConstraintValue>101.3</nConstraintValue></Constraint>
            <Variable><nVarNumber>1</nVarNumber><VariableID><eComponentComposition>Mole fraction</eComponentComposition>{OfWater}</VariableID><VarPhaseID><eVarPhase>Liquid</eVarPhase></VarPhaseID></Variable>
            <NumValues><VariableValue><nVarNumber>1</nVarNumber><nVarValue>0.8</nVarValue></VariableValue><PropertyValue><nPropNumber>1</nPropNumber><nPropValue>{value}</nPropValue></PropertyValue></NumValues>
            </PureOrMixtureData>
            """;
        PairPoint point = Assert.Single(Points(
            $"<DataReport>{Compound(1, "water")}{Compound(2, "ethanol")}{Block("Mole fraction", "Gas", "0.45")}{Block("Boiling temperature at pressure P, K", "Liquid", "356.2")}</DataReport>"));
        Assert.Equal((356.2, 101300, 0.2, 0.55), (point.Kelvin, point.Value, point.X1, point.OtherX1));
    }

    private static PairDataFile Read(string table, PairReadOptions? options) => PairDataFile.Read(new MemoryStream(Encoding.UTF8.GetBytes(table)), Ethanol, Water, options);

    private static IReadOnlyList<PairPoint> Points(string table, PairReadOptions? options = null) => Read(table, options).DataSets[0].Points;
}
