using Tensio.Estimation;
using static Tensio.Survey.Page.Cells;

namespace Tensio.Survey.Page;

/// <summary>The text of docs/accuracy.md.</summary>
internal static class AccuracyPage
{
    public static string Write(Findings findings) => Text.Of($"""
        # Accuracy of the models

        How far each model of [`tensio model`](models.md) is from the data. These errors are the models' 95 % intervals, and they decide
        which method fills a gap in the [databank](databank.md). Prediction from structure has [its own page](estimation.md).
        One command writes this page, its plots and `data/survey`. It needs the source data (see the databank's page).

        ```sh
        dotnet run -c Release --project tools/Tensio.Survey
        ```

        ## Method

        - An error is |ln(model/data)|, written in percent: 69 % is a factor of 2, and 230 % a factor of 10. A median is taken for each liquid, then over the liquids.
        - A model is run at every 0.025 Tc inside the range of the databank's data, for each liquid with a known Tc; of stereoisomers, one counts.
          A point is dropped if any input is estimated or extrapolated. A model that starts from a known value is not scored within 0.04 Tc of it.
        - Gorbachev-Dimoglo and its recalibration are scored up to the normal boiling point, except in the rows by reduced temperature.
        - *Associated* liquids have hydrogen bonds or a pyridine-like nitrogen. The others are *simple* up to N = 216 conformers, and *flexible* above.
        - An interval holds 95 % of the points of one kind of liquid in one band of T/Tc, each liquid weighted equally. "Held-out points" checks it on a fifth
          of the liquids at a time, with intervals measured on the others.
        - The errors include those of the data. Against that, the databank leans on some of these models where its data are sparse (Clapeyron's equation,
          Watson's exponent, Rackett's shape, corresponding states), and some handbooks used them too, which flatters them. Reference curves are free of both.

        ![Median error of each model against reduced temperature](accuracy/temperature.svg)

        ## Vapor pressure

        Lee-Kesler and Ambrose-Walton get Tc, Pc and the normal boiling point; the other two get σ, V, Tc and N.

        {PropertyTable.Of(findings, Property.VaporPressure)}

        ### Where the error of Gorbachev-Dimoglo comes from

        {BarrierSection.Of(findings)}

        ## Surface tension

        The parachor comes from one known surface tension near 25 °C, and the vapor's density is neglected, which fails above 0.8 Tc. The other models use no surface tension.

        {PropertyTable.Of(findings, Property.SurfaceTension)}

        ## Heat of vaporization

        {PropertyTable.Of(findings, Property.VaporizationEnthalpy)}

        ## Density

        {PropertyTable.Of(findings, Property.Density)}

        ## Internal pressure

        At 25 °C, against T α/κT from densities measured under pressure, whose publications scatter by about 2 %; for other liquids that do not boil there, against
        their reference equation, or else their evaluated compressibility and density. `thermodynamic` would share its inputs with those two, and is scored on the first only.
        The rows by reduced temperature are against the reference equations, and give a model's interval away from room temperature. The inputs are the databank's.
        γ is Cp/Cv by the exact route; the "typical" models take {TypicalLiquid.HeatCapacityRatio}, as the median of {findings.HeatCapacityRatios.Length} liquids is {Score.MedianOf(findings.HeatCapacityRatios):F2}.
        A liquid that has what γ needs has what `thermodynamic` needs, so use that. Santhi's paper reports 12.06 % for its model and 10.74 % for Srivastava-Berkowitz.
        `{CohesiveEnergy.ScaledName}` is Tensio's own; each liquid is scored with a factor that was fitted without it.

        {PropertyTable.Of(findings, Property.InternalPressure)}

        ![Share of the liquids within each error, for the routes to internal pressure](accuracy/internal-pressure.svg)

        ## Fitted equations

        Each equation is fitted in the logarithm, then compared with the fluid's reference curve inside the range of the fit, and outside it by up to half
        that range on each side, as far as the triple point and 0.95 Tc. Equations with Tc or Pc get the true ones, and Kislenko's get the databank's
        density and vapor pressure. Barsky's equation is Antoine's in other parameters, so their figures are the same.

        ### The form alone

        Fits to the exact vapor pressure from 1 to 200 kPa.

        {FormTable(findings.OnExactPressures)}

        ### Fits to one publication

        Each fit sees the measurements of one publication (10 temperatures or more, over 20 K or more; at most four publications a fluid), so these errors include the measurements' own.
        They are the intervals for parameters that you give to `tensio model`: the second pair applies outside `Tmin` to `Tmax`.
        A series more than 10 % from the reference is taken for a wrong unit or substance, and left out.
        Where fewer than {Score.LeastSubstances} fluids have such a publication, as for viscosity and heat capacity, handbooks' series count too.

        {FormTable(findings.OnPublications)}

        ![Median error of the vapor pressure equations against the distance from the fitted range](accuracy/extrapolation.svg)

        """);

    private static string FormTable(FormScores[] forms) => Table(
        ["equation", "property", "fluids", "fits", "failed", "inside: median", "95 %", "outside: median", "95 %"],
        from form in forms
        let inside = new Score(form.Inside)
        let outside = new Score(form.Outside)
        orderby form.Property
        select new[]
        {
            Code(form.Method), form.Property.Words(), Count(inside.Substances), Count(form.Fits), Count(form.Failed),
            Percent(inside.Median), Percent(inside.HalfWidth), Percent(outside.Median), Percent(outside.HalfWidth),
        });
}
