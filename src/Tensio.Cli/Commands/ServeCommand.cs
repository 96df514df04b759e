using System.CommandLine;
using System.Net;
using Tensio.Cli.Hosting;
using Tensio.Web;

namespace Tensio.Cli.Commands;

// No field may have a type from Tensio.Web: every command's start would then load ASP.NET Core.
internal sealed class ServeCommand : TensioCommand
{
    private const int UsualPort = 5298;

    private readonly Option<int?> port;
    private readonly Option<string> host;
    private readonly Option<string[]> allowedHosts;

    public ServeCommand()
        : base("serve", "Start the web page and the JSON API on this machine: tensio serve")
    {
        port = Declare(new Option<int?>("--port") { HelpName = "N", Description = "The port; 5298 unless given, and 0 takes a free one" });
        host = TextOption("--host", "ADDRESS", "The IP address to listen on; 127.0.0.1 unless given. 0.0.0.0 opens the server to your network, without a password");
        allowedHosts = Declare(new Option<string[]>("--allow-host") { HelpName = "NAME", Description = "Another host name to answer to. May be repeated" });
    }

    public override ExitCode Run(Invocation run)
    {
        int number = run.Get(port) ?? UsualPort;
        if (number is < IPEndPoint.MinPort or > IPEndPoint.MaxPort)
        {
            throw new UsageException("--port takes a number from 0 to 65535.");
        }

        IPAddress address = run.Get(host) switch
        {
            null or "localhost" => IPAddress.Loopback,
            string text => IPAddress.TryParse(text, out IPAddress? parsed)
                ? parsed
                : throw new UsageException($"{Text.Quote(text)} is not an IP address. Give --host one such as 127.0.0.1 or 0.0.0.0."),
        };
        TextWriter log = TextWriter.Synchronized(run.Error);
        var options = new ServerOptions(address, number) { AllowedHosts = run.Get(allowedHosts) ?? [], Log = line => log.WriteLine("error: " + Text.Printable(line)) };
        WebServer server = WebServer.Start(options).GetAwaiter().GetResult();
        Announce(run, server.Address, address);
        run.WarnOfUnused();
        server.WaitUntilStopped();
        return ExitCode.Done;
    }

    private static void Announce(Invocation run, Uri page, IPAddress address)
    {
        if (run.Json)
        {
            run.WriteJson(json =>
            {
                json.WriteStartObject();
                json.WriteString("url", page.AbsoluteUri);
                json.WriteEndObject();
            });
        }
        else
        {
            run.Out.WriteLine(page.AbsoluteUri);
        }

        run.Note("Open that address in a browser. Ctrl+C stops the server.");
        if (!IPAddress.IsLoopback(address))
        {
            run.Warn($"Listening on {address}: anyone who can reach this machine can use the server.");
        }
    }
}
