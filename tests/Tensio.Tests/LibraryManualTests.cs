using System.Text.Json;
using Tensio.Fitting;
using Tensio.Substances;
using Tensio.Units;

namespace Tensio.Tests;

/// <summary>The excerpts in docs/library.md. Water's values are those of IAPWS-95.</summary>
public class LibraryManualTests
{
    [Fact]
    public void UnitsAndFormats()
    {
        Answer boils = Substance.Find("water").BoilingPoint(Quantity.Pascals("20 mbar"));
        double celsius = boils.In("°C");
        double torr = Quantity.Parse("20 mbar").In("Torr");
        string line = $"{boils:F1}"; // 290.6 K (95 %: ...; reference)
        Answer? same = JsonSerializer.Deserialize<Answer>(JsonSerializer.Serialize(boils));

        Assert.Equal(17.495, celsius, 0.02);
        Assert.Equal(15.001, torr, 0.001);
        Assert.Matches(@"^290\D6 K \(95 %: .*; reference\)$", line);
        Assert.Equal(boils, same);
    }

    [Fact]
    public void WarningsAndErrorsAsData()
    {
        var data = new DataSet(Property.VaporPressure, Enumerable.Range(0, 8).Select(i => 280.0 + (10 * i)).Select(kelvin => new Measurement(kelvin, Math.Exp(21 - (3100 / (kelvin - 53))))));
        string advice = "";

        Answer density = Substance.Find("water").Density(kelvin: 265);
        bool isSupercooled = density.Notices.Any(notice => notice.Kind == NoticeKind.Phase);
        try
        {
            Fitter.Fit(data, "wagner");
        }
        catch (TensioException fault) when (fault.Needs is [{ Setting: "FitOptions.CriticalKelvin" }, ..])
        {
            advice = fault.Worded(need => "the box marked Tc");
        }

        Assert.True(isSupercooled);
        Assert.Contains("the box marked Tc", advice);
    }
}
