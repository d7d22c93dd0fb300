namespace Reliability.Systems;

/// <summary>A subject of tests that is only ever equal to itself, though a copy of it could be taken for it.</summary>
internal interface ILookalike
{
    /// <summary>Equal for copies.</summary>
    object Likeness { get; }
}

/// <summary>Checks that a plant's tests and its targets speak of the same devices.</summary>
internal static class TestCoverage
{
    /// <summary>The number of each subject's test.</summary>
    public static Dictionary<object, int> Checked(PlannedTest[] tests, PlantTarget[] targets)
    {
        HashSet<object> known = [.. targets.SelectMany(target => target.Subjects)];
        Dictionary<object, int> testOf = [];
        foreach ((int number, object subject) in tests.Index().SelectMany(test => test.Item.Subjects.Distinct(), (test, subject) => (test.Index, subject)))
        {
            if (!known.Contains(subject))
            {
                throw new ArgumentException($"'{subject}' is not in {(targets is [var only] ? only.Name : "any of the targets")}.", nameof(tests));
            }

            if (!testOf.TryAdd(subject, number))
            {
                throw new ArgumentException($"'{subject}' is in more than one test.", nameof(tests));
            }
        }

        // A copy would keep its old interval in the model, while the device itself was tested less often.
        HashSet<object> tested = [.. testOf.Keys.OfType<ILookalike>().Select(subject => subject.Likeness)];
        foreach (PlantTarget target in targets)
        {
            ILookup<bool, object> byBeingTested = target.Subjects.OfType<ILookalike>().ToLookup(testOf.ContainsKey, subject => subject.Likeness);
            bool IsCopy(ILookalike subject) => tested.Contains(subject.Likeness) && !byBeingTested[true].Contains(subject.Likeness);
            if (target.Subjects.OfType<ILookalike>().FirstOrDefault(IsCopy) is { } copy)
            {
                throw new ArgumentException(
                    $"'{copy}' of '{target.Name}' is a copy of a group that is tested. "
                        + "If it is the same device, use the same object. If not, give it another Name.", nameof(targets));
            }
        }

        return testOf;
    }
}
