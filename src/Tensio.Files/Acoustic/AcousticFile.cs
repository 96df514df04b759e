using Tensio.Files.Tables;
using Tensio.Files.ThermoML;
using Tensio.Mixtures.Acoustic;
using Tensio.Substances;

namespace Tensio.Files.Acoustic;

/// <summary>An ultrasonic study, read from a text table, a workbook or ThermoML.</summary>
internal sealed record AcousticFile(AcousticStudy Study)
{
    /// <summary>Up to here a measurement counts as made at ambient pressure.</summary>
    public const double AmbientLimitPascals = 2e5;

    public int RowCount => Study.Points.Count;

    /// <param name="bytes">The whole file.</param>
    /// <param name="options">The user's choices.</param>
    /// <param name="find">Looks up a component that the user named.</param>
    /// <exception cref="ReadException">An option must settle something.</exception>
    public static AcousticFile Read(byte[] bytes, AcousticOptions options, Func<string, Substance> find)
    {
        bool xml = XmlInput.IsXml(bytes);
        if (options.Components.Count != 2 && !(xml && options.Components.Count == 0))
        {
            throw new UsageException($"Name the two components, as in {AcousticNeeds.Components.Like("benzene toluene")}; x1 belongs to the first. Put a name with spaces in quotes.");
        }

        return new(xml
            ? AcousticThermoML.Read(ThermoMLDocument.Read(bytes, options.Reading.Cancellation), options, find)
            : new AcousticTable(Table.Read(bytes, options.Reading), options, find(options.Components[0]), find(options.Components[1])).Study());
    }
}
