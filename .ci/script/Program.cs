// Runs a .csx script against the package, as a script host would.
using Microsoft.CodeAnalysis.CSharp.Scripting;
using Microsoft.CodeAnalysis.Scripting;

ScriptOptions options = ScriptOptions.Default.AddReferences(typeof(Reliability.Duration).Assembly).AddImports("System");
await CSharpScript.RunAsync(File.ReadAllText(args[0]), options);
