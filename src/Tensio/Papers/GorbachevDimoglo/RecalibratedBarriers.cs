namespace Tensio.Estimation;

/// <summary>The equations of <see cref="GorbachevDimoglo"/> with their three constants refitted to the databank by the survey.</summary>
internal static class RecalibratedBarriers
{
    public const string Name = "barrier-recalibrated";
    public const string InverseName = Name + "-inverse";

    public static BarrierConstants Constants { get; } = Read();

    private static BarrierConstants Read()
    {
        double[] numbers = SurveyTable.Constants.Row(Name)!;
        return new(numbers[0], numbers[1], numbers[2]);
    }
}
