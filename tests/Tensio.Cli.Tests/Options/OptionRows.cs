namespace Tensio.Cli.Tests.Options;

/// <summary>
/// A question, and an option to add to it. "@name" is one of <see cref="OptionInputs"/>, and ">name" a file to write.
/// A new option needs a row in <see cref="Applied"/>; if it cannot apply to some form of its command, one in <see cref="Idle"/> too.
/// </summary>
internal static class OptionRows
{
    private const string Ester = "smiles:CCCCOC(=O)c1ccc(F)c(C)c1";
    private const string Table = "table toluene --from 20C --to 30C --step 10K";
    private const string Fit = "fit @toluene.csv --model antoine";
    private const string Pair = "fit @txy.csv --components ethanol water --pressure 1atm";
    private const string Convert = "convert --from nist --to aspen 5.40221 1838.675 -31.737";
    private const string Mix = "mix benzene=0.4 toluene=0.6";
    private const string Sweep = "mix benzene toluene --sweep --steps 2";
    private const string Acoustic = "acoustic @acoustic.csv --components benzene heptane";

    /// <summary>Each option changes the results, the files or the exit status, and draws no complaint.</summary>
    public static readonly (string Question, string[] Options)[] Applied =
    [
        ("psat toluene 25C", ["--json", "--units lab", "--p-unit mbar", "--structure-only", "--load @toluene.json"]),
        ("psat water -10C", ["--liquid"]),
        ("psat water -10C --liquid", ["--no-extrapolation"]),
        ($"psat {Ester} 100C", ["--known 125C@12mbar"]),
        ("boil toluene 20mbar", ["--json", "--units us", "--t-unit K", "--structure-only", "--load @toluene.json"]),
        ("boil @toluene.json 5bar", ["--no-extrapolation"]),
        ($"boil {Ester}", ["--known 125C@12mbar"]),
        ("show toluene", ["--json", "--units kJ/kg", "--at 50C", "--pressure 100bar", "--compare", "--sources", "--t-unit C", "--p-unit mbar", "--structure-only", "--load @toluene.json"]),
        ("show toluene --compare", ["--sources", "--units lab"]),
        ($"show {Ester}", ["--known 125C@12mbar"]),
        (Table, ["--json", "--units us", "--property density", "--pressure 100bar", "--p-unit mbar", "--plot >t.svg", "--csv", "--structure-only", "--load @toluene.json"]),
        ("table toluene", ["--from 0C", "--to 50C", "--step 100K"]),
        ($"{Table} --json --plot >t.svg", ["--p-unit mbar"]),
        ($"table {Ester} --from 100C --to 100C", ["--known 125C@12mbar"]),
        ("table ethanol=0.4 water=0.6 --from 20C --to 20C", ["--mass", "--model ideal", "--structure-only", "--units process"]),
        ("table ethanol=2 water=3 --from 20C --to 20C", ["--normalize"]),
        ("search xylene", ["--json", "--limit 1"]),
        ("batch @questions.csv", ["--json", "--output >out.csv", "--structure-only", "--no-extrapolation", "--load @toluene.json"]),
        ("batch @mixtures.csv", ["--mass", "--model ideal"]),
        ("batch @shares.csv", ["--normalize"]),
        ("batch @no-property.csv", ["--property density"]),
        ("batch @no-units.csv", ["--t-unit C --p-unit mbar", "--p-unit mbar --t-unit C"]),
        ("batch @other-columns.csv --t-column 3", ["--substance-column solvent"]),
        ("batch @other-columns.csv --substance-column solvent", ["--t-column T2_K"]),
        ("batch @gauge-questions.csv", ["--ambient 0.9bar"]),
        ("batch @questions.xlsx", ["--sheet 2"]),
        ("batch @cyrillic-questions.csv", ["--encoding koi8-r"]),
        ("batch @thousands-questions.csv --property boiling-point", ["--decimal comma"]),
        ("fit @toluene.csv", ["--model antoine"]),
        (Fit, ["--json", "--objective absolute", "--fix C=-53.7", "--through 110.6C@1atm", "--exclude 3", "--at 25C", "--export nist", "--substance toluene"]),
        (Fit, ["--report >r.html", "--plot >p.svg", "--save >s.json", "--units us"]),
        ($"{Fit} --save >s.json", ["--name mine"]),
        ("fit @toluene.csv --model wagner --substance toluene", ["--load @toluene.json"]),
        ("fit @toluene.csv --model wagner", ["--tc 591.75K"]),
        ("fit @toluene.csv --model wagner --tc 591.75K", ["--pc 41bar"]),
        ("fit @scattered.csv --model antoine", ["--robust", "--unweighted", "--residuals"]),
        ("fit @two-phases.csv --model clausius-clapeyron", ["--split-phases", "--melting-point 300K"]),
        ("fit @bare.csv --model antoine", ["--t-unit C --p-unit kPa", "--p-unit kPa --t-unit C"]),
        ("fit @bare-density.csv --model linear", ["--unit g/cm3"]),
        ("fit @molar-density.csv --model linear", ["--molar-mass 92.14g/mol"]),
        ("fit @columns.csv --model antoine --t-column 1 --column 3", ["--substance-column lab"]),
        ("fit @columns.csv --model antoine --column 3", ["--t-column 2"]),
        ("fit @columns.csv --model antoine --t-column 1", ["--column 4"]),
        ("fit @columns.csv --t-column 1 --substance-column none", ["--property density"]),
        ("fit @columns.csv --model antoine --t-column 1 --column 3 --substance-column lab", ["--dataset 2"]),
        ("fit @gauge.csv --model antoine", ["--ambient 0.9bar"]),
        ("fit @points.xlsx --model antoine", ["--sheet 2"]),
        ("fit @cyrillic.csv --model antoine", ["--encoding koi8-r"]),
        ("fit @thousands.csv --model antoine", ["--decimal comma"]),
        ("fit @txy.csv --pressure 1atm", ["--components ethanol water"]),
        ("fit @txy.csv --components ethanol water", ["--pressure 1atm"]),
        ("fit @pxy.csv --components ethanol water", ["--temperature 50C"]),
        ("fit @pxy.csv --components ethanol water --temperature 50C", ["--keep-vapor-pressures"]),
        (Pair, ["--model wilson", "--mass", "--ideal-vapor", "--x-column 2", "--y-column 1", "--fix alpha=0.4", "--exclude 4", "--export aspen", "--residuals", "--save >p.json", "--units us"]),
        ("mix ethanol water", ["--export aspen"]),
        ("mix ethanol water --export chemsep", ["--at 25C"]),
        ("convert --to aspen 5.40221 1838.675 -31.737", ["--from nist"]),
        ("convert --from nist 5.40221 1838.675 -31.737", ["--to aspen"]),
        (Convert, ["--json", "--range 0C 30C", "--at 20C"]),
        ("convert --from nist --to wagner 5.40221 1838.675 -31.737 --range 0C 30C", ["--tc 647.1K"]),
        ("convert --from dippr101 --to excel -52.843 3703.6 5.866 -5.879e-29 10", ["--property viscosity"]),
        ("convert --from dippr105:kmol/m3 --to excel 0.70824 0.26411 507.6 0.27537", ["--molar-mass 86.175g/mol"]),
        ("model lee-kesler T=25C", ["--substance toluene"]),
        ("model lee-kesler T=25C --substance toluene", ["--json", "--units us", "--t-unit C", "--p-unit mbar", "--load @toluene.json"]),
        ("model kislenko T=25C --substance benzene", ["--plot >k.svg"]),
        ("papers gorbachev", ["--json"]),
        (Mix, ["--json", "--units us", "--at 50C", "--mass", "--p-unit mbar", "--gamma 1.3 1.3", "--load @toluene.json"]),
        ($"{Mix} --at 1atm", ["--t-unit F"]),
        ("mix ethanol=0.4 water=0.6", ["--model unifac"]),
        ("mix benzene=4 toluene=6", ["--normalize"]),
        ("mix water", ["--partial-pressure 1.5kPa"]),
        ("mix benzene toluene", ["--sweep"]),
        ("mix benzene toluene --sweep", ["--steps 2"]),
        (Sweep, ["--csv", "--plot >m.svg", "--report >m.html"]),
        ("azeotrope ethanol toluene", ["--json", "--units us", "--at 100mbar", "--model unifac", "--load @toluene.json"]),
        ("flash ethanol=0.4 toluene=0.6 --at 85C --at 1atm", ["--json", "--mass", "--model unifac", "--load @toluene.json"]),
        ("flash ethanol=2 toluene=3 --at 85C --at 1atm", ["--normalize"]),
        ("flash ethanol=0.4 toluene=0.6 --at 85C", ["--at 1atm"]),
        ("chart ethanol toluene", ["--json", "--units us", "--at 100mbar", "--model ideal", "--load @toluene.json"]),
        ("acoustic @acoustic.csv", ["--components benzene heptane"]),
        (Acoustic, ["--json", "--gamma 1.3 1.3", "--csv", "--plot >a.svg", "--report >a.html", "--mass"]),
        ("acoustic @acoustic.csv --components benzene toluene", ["--load @toluene.json"]),
        ("acoustic @two-studies.xml", ["--dataset 2"]),
        ("acoustic @isotherm.csv --components benzene heptane", ["--at 25C"]),
        ("acoustic @bare-acoustic.csv --components benzene heptane", ["--t-unit C --density-unit g/cm3 --speed-unit m/s", "--density-unit g/cm3 --speed-unit m/s --t-unit C", "--speed-unit m/s --t-unit C --density-unit g/cm3"]),
        ("acoustic @acoustic-columns.csv --components benzene heptane --t-column 2 --density-column 3 --speed-column 4", ["--x-column 5"]),
        ("acoustic @acoustic-columns.csv --components benzene heptane --x-column 1 --density-column 3 --speed-column 4", ["--t-column 6"]),
        ("acoustic @acoustic-columns.csv --components benzene heptane --x-column 1 --t-column 2 --speed-column 4", ["--density-column 7"]),
        ("acoustic @acoustic-columns.csv --components benzene heptane --x-column 1 --t-column 2 --density-column 3", ["--speed-column 8"]),
        ("acoustic @acoustic.xlsx --components benzene heptane", ["--sheet 2"]),
        ("acoustic @cyrillic-acoustic.csv --components benzene heptane --density-column Плотность_kg_m3", ["--encoding koi8-r"]),
        ("acoustic @thousands-acoustic.csv --components benzene heptane", ["--decimal comma"]),
    ];

    /// <summary>Each option cannot apply here, and the error or a warning names it. One that release 1.0.0 accepted does not fail.</summary>
    public static readonly (string Question, string[] Options)[] Idle =
    [
        ("psat toluene 25C --json", ["--p-unit mbar", "--units lab"]),
        ("psat @toluene.json 25C", ["--load @toluene.json"]),
        ("boil toluene --json", ["--t-unit F"]),
        ("boil --known 180C@1atm", ["--load @toluene.json", "--structure-only"]),
        ("show toluene --json", ["--sources", "--t-unit C", "--p-unit bar"]),
        ("show toluene --compare", ["--pressure 100bar"]),
        ($"{Table} --json", ["--csv", "--p-unit mbar"]),
        ($"{Table} --csv", ["--p-unit mbar", "--units us"]),
        ($"{Table} --property density", ["--p-unit mbar"]),
        (Table, ["--mass", "--normalize", "--model ideal"]),
        ("table ethanol=0.4 water=0.6 --from 20C --to 20C", ["--known 78C@1atm"]),
        ("flash ethanol=0.4 toluene=0.6 --at 85C --at 1atm", ["--units us"]),
        ("search xylene", ["--units lab"]),
        ("batch @questions.csv", ["--units lab", "--ambient 1bar", "--sheet 2", "--mass", "--model ideal"]),
        (Fit, ["--ambient 1bar", "--sheet 2", "--name mine", "--load @toluene.json", "--pc 41bar", "--unweighted"]),
        (Fit, ["--pressure 1atm", "--temperature 25C", "--mass", "--x-column 1", "--y-column 2", "--ideal-vapor", "--keep-vapor-pressures"]),
        (Pair, ["--tc 600K", "--pc 41bar", "--substance toluene", "--split-phases", "--melting-point 300K", "--through 110.6C@1atm", "--ambient 1bar", "--sheet 2"]),
        ($"{Fit} --json", ["--residuals"]),
        (Pair, ["--robust", "--at 25C", "--name mine", "--temperature 25C", "--property density", "--molar-mass 46g/mol"]),
        ("convert", ["--at 25C", "--range 0C 30C", "--tc 600K", "--property density", "--units lab"]),
        (Convert, ["--tc 647.1K"]),
        ("model", ["--t-unit C", "--p-unit bar", "--load @toluene.json"]),
        ("model lee-kesler T=25C Tc=591.75K Pc=41bar omega=0.26", ["--load @toluene.json", "--t-unit C"]),
        ("model brock-bird T=25C Tc=591.75K Pc=41bar Tb=383.8K", ["--p-unit bar"]),
        ("papers gorbachev", ["--units lab"]),
        ($"{Mix} --json", ["--t-unit C", "--p-unit bar"]),
        ($"{Mix} --at 1atm", ["--gamma 1.3 1.3"]),
        ("mix water --partial-pressure 1.5kPa", ["--mass", "--normalize", "--gamma 1.3"]),
        (Sweep, ["--normalize"]),
        (Acoustic, ["--dataset 1", "--sheet 2", "--units us"]),
    ];

    /// <summary>Options whose effect takes more than one run to see, with the tests that see it.</summary>
    public static readonly string[] TestedElsewhere =
    [
        // Tensio.Web.Tests/ServeCommandTests
        "serve --port", "serve --host", "serve --allow-host", "serve --json", "serve --units",
    ];
}
