using System.Globalization;
using PySharp.Conformance;

// Reads one case a line and answers each with a JSON string. An argument names a culture to run under.
if (args is [var culture])
    CultureInfo.CurrentCulture = new CultureInfo(culture);

using var input = new StreamReader(Console.OpenStandardInput());
using var output = new StreamWriter(Console.OpenStandardOutput()) { AutoFlush = true };
while (input.ReadLine() is { } line)
    output.Write(CaseJson.Quote(Driver.Run(CaseJson.Read(line))) + "\n");
