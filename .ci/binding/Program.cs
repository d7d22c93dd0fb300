// Binds quantities in an app that has asked for the binding generator.
using Reliability;

IConfiguration configuration = new ConfigurationBuilder().AddCommandLine(args).Build();
Settings settings = configuration.Get<Settings>()!;
Console.WriteLine($"Bound {settings.Target} and {configuration.GetValue<Duration>("Every")}");

internal sealed class Settings
{
    public Probability Target { get; set; }
}
