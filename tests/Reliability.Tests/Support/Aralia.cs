using System.Xml.Linq;
using Reliability.Systems;

namespace Reliability.Tests;

/// <summary>Reads the fault trees of the Aralia set as block diagrams, for the tests and the benchmarks.</summary>
internal static class OpenPsa
{
    /// <summary>With a seed, the inputs of every gate are shuffled, which gives the same logic in an unseen form.</summary>
    public static Block Load(string path, int? shuffleSeed = null)
    {
        static string Name(XElement element) => element.Attribute("name")!.Value;
        XElement document = XElement.Load(path);
        Random? random = shuffleSeed is int seed ? new(seed) : null;
        Dictionary<string, XElement> gates = document.Descendants("define-gate").ToDictionary(Name, gate => gate.Elements().Last());
        Dictionary<string, Block> blocks = document.Descendants("define-basic-event").ToDictionary(
            Name, Block (definition) => Component.Fixed(Name(definition), Probability.FromFraction((double)definition.Element("float")!.Attribute("value")!)));

        Block Named(string name) => blocks.TryGetValue(name, out Block? block) ? block : blocks[name] = Read(gates[name]);
        Block Read(XElement formula)
        {
            Block[] inputs = [.. formula.Elements().Select(Read)];
            random?.Shuffle(inputs);
            return formula.Name.LocalName switch
            {
                "gate" or "basic-event" or "event" => Named(Name(formula)),
                "or" => Block.Series(inputs),
                "and" => Block.Parallel(inputs),
                "not" => Block.Not(inputs[0]),
                "xor" => Block.Series(Block.Parallel(inputs[0], Block.Not(inputs[1])), Block.Parallel(Block.Not(inputs[0]), inputs[1])),
                "atleast" => Block.AtLeast(inputs.Length - (int)formula.Attribute("min")! + 1, inputs),
                string other => throw new NotSupportedException($"A block diagram has no '{other}' gate."),
            };
        }

        return Named(gates.Keys.Except(document.Descendants("gate").Select(Name)).Single());
    }
}
