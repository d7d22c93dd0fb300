using System.Xml.Linq;
using Reliability.OpenPsa;
using Reliability.Systems;

namespace Reliability.Tests;

internal static class Aralia
{
    /// <summary>With a seed, the inputs of every gate are shuffled, which gives the same logic in an unseen form.</summary>
    public static Block Load(string path, int? shuffleSeed = null)
    {
        if (shuffleSeed is not int seed)
        {
            OpenPsaModel model = OpenPsaModel.Read(path);
            return model.GetBlock(model.TopGates.Single());
        }

        var random = new Random(seed);
        XElement document = XElement.Load(path);
        foreach (XElement formula in document.Descendants().Where(element => element.Name.LocalName is "and" or "or" or "atleast" or "xor").ToArray())
        {
            XElement[] inputs = [.. formula.Elements()];
            random.Shuffle(inputs);
            formula.RemoveNodes();
            formula.Add(inputs);
        }

        string shuffled = Path.GetTempFileName();
        try
        {
            document.Save(shuffled);
            return Load(shuffled);
        }
        finally
        {
            File.Delete(shuffled);
        }
    }
}
