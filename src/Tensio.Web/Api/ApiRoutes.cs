using Tensio.Web.Hosting;

namespace Tensio.Web.Api;

/// <summary>The public API. Programs depend on its paths, parameters and keys: add to them, but never change one.</summary>
internal static class ApiRoutes
{
    public const string Root = "/api/v1/";

    public static Route[] Documented { get; } =
    [
        .. ((Route[])[.. SubstanceRoutes.All, ValueRoute.Route, FitRoute.Route, .. ConvertRoutes.All, .. MixtureRoutes.All, .. ModelRoutes.All, .. PairRoutes.All])
            .Select(route => route with { Path = Root + route.Path }),
    ];

    public static Route[] All { get; } = [.. Documented, new(Root + "openapi.json", [], _ => OpenApi.Document(Documented))];
}
