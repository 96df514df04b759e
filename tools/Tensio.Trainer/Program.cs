using Tensio;
using Tensio.Trainer;

try
{
    switch (args)
    {
        case ["train"]:
            Training.Run(Console.Error);
            return 0;
        case ["report"]:
            Accuracy.Report(Console.Out);
            return 0;
        case ["check"]:
            return Accuracy.Check(Console.Out) ? 0 : 1;
        case ["calibrate"]:
            Training.Calibrate(Console.Error);
            return 0;
        case ["try"]:
            Training.Try(Console.Out);
            return 0;
        case ["describe"]:
            Describer.Run(Console.In, Console.Out);
            return 0;
        default:
            Console.Error.WriteLine("""
                Give one of:
                  train      train on the source data and write data/structure
                  calibrate  fit the intervals again, to the weights that are there
                  report     score the built-in model on the test substances
                  check      fail unless those scores meet their limits
                  try        train one network, and score it on the substances for choosing
                  describe   print what the reader makes of each SMILES on standard input
                """);
            return 2;
    }
}
catch (TensioException fault)
{
    Console.Error.WriteLine(fault.Message);
    return 1;
}
