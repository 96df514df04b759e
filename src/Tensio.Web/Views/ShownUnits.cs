using Tensio.Jobs.Display;
using Tensio.Web.Hosting;

namespace Tensio.Web.Views;

/// <summary>The units that a request of the page asks its plots and tables in.</summary>
internal sealed class ShownUnits(Request request) : PageUnits(request.Texts(Parameter))
{
    public static Parameter Parameter { get; } = new Parameter("shown-in", "An SI unit, and the unit to show instead.", "Pa=mbar").Repeated(Count);
}
