namespace Reliability;

/// <summary>Who finds a hidden common-cause failure. It matters where channels are tested on different dates.</summary>
public enum CommonCauseDiscovery
{
    /// <summary>Each channel stays failed until its own test. This is the cautious choice.</summary>
    EachChannel,

    /// <summary>The first test of any channel finds it for all. Choose this only if a failed test makes the site check the others.</summary>
    FirstTest,
}
