using Tensio.Numerics;

namespace Tensio.Mixtures.Activity;

/// <summary>The two-parameter Margules equation of a binary: Gᴱ/RT = x1 x2 (A21 x1 + A12 x2), with Aij = aij + bij/T. A12 is ln γ1 at infinite dilution.</summary>
internal sealed class Margules((double A, double B) first, (double A, double B) second) : ActivityModel("margules", 2)
{
    internal override Dual Reduced(Dual kelvin, ReadOnlySpan<Dual> x) =>
        x[0] * x[1] * (((second.A + (second.B / kelvin)) * x[0]) + ((first.A + (first.B / kelvin)) * x[1]));
}
