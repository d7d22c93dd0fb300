using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;

namespace Reliability.Analyzers;

/// <summary>Refuses to let the configuration binding generator bind a quantity, which it would silently leave at zero.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class GeneratedBindingAnalyzer : DiagnosticAnalyzer
{
    private const int MostTypesVisited = 10_000;

    private static readonly string[] Quantities = ["Reliability.Duration", "Reliability.Rate", "Reliability.Probability", "Reliability.Voting"];

    private static readonly string[] Binders =
    [
        "Microsoft.Extensions.Configuration.ConfigurationBinder",
        "Microsoft.Extensions.DependencyInjection.OptionsBuilderConfigurationExtensions",
        "Microsoft.Extensions.DependencyInjection.OptionsConfigurationServiceCollectionExtensions",
    ];

    private static readonly DiagnosticDescriptor Rule = new(
        "REL001",
        "The configuration binding generator cannot bind a quantity",
        "The configuration binding generator would leave the {0} in '{1}' at its default. "
            + "Bind it as a string and call {0}.Parse, or set EnableConfigurationBindingGenerator to false.",
        "Reliability",
        DiagnosticSeverity.Error,
        isEnabledByDefault: true);

    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics => ImmutableArray.Create(Rule);

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.EnableConcurrentExecution();
        context.RegisterCompilationStartAction(start =>
        {
            start.Options.AnalyzerConfigOptionsProvider.GlobalOptions.TryGetValue("build_property.EnableConfigurationBindingGenerator", out string? setting);
            if (string.Equals(setting, "true", StringComparison.OrdinalIgnoreCase))
            {
                start.RegisterOperationAction(CheckCall, OperationKind.Invocation);
            }
        });
    }

    private static void CheckCall(OperationAnalysisContext context)
    {
        var call = (IInvocationOperation)context.Operation;

        // GetValue is not generated for a type that the generator does not know, so it still uses the type converter.
        if (!Binders.Contains(call.TargetMethod.ContainingType.ToDisplayString()) || call.TargetMethod.Name == "GetValue")
        {
            return;
        }

        foreach (ITypeSymbol bound in call.TargetMethod.TypeArguments.Concat(call.Arguments.Select(BoundType).OfType<ITypeSymbol>()))
        {
            if (FindQuantity(bound) is { } quantity)
            {
                context.ReportDiagnostic(Diagnostic.Create(Rule, call.Syntax.GetLocation(), quantity.Name, bound.Name));
                return;
            }
        }
    }

    private static ITypeSymbol? BoundType(IArgumentOperation argument) => argument.Value switch
    {
        ITypeOfOperation typeOf => typeOf.TypeOperand,
        IConversionOperation conversion when argument.Parameter?.Name == "instance" => conversion.Operand.Type,
        _ => null,
    };

    private static ITypeSymbol? FindQuantity(ITypeSymbol root)
    {
        var seen = new HashSet<ITypeSymbol>(SymbolEqualityComparer.Default);
        var open = new Queue<ITypeSymbol>([root]);
        while (open.Count > 0 && seen.Count < MostTypesVisited)
        {
            ITypeSymbol type = open.Dequeue();
            if (Quantities.Contains(type.ToDisplayString()))
            {
                return type;
            }

            foreach (ITypeSymbol part in PartsOf(type).Where(seen.Add))
            {
                open.Enqueue(part);
            }
        }

        return null;
    }

    private static IEnumerable<ITypeSymbol> PartsOf(ITypeSymbol type) => type switch
    {
        IArrayTypeSymbol array => [array.ElementType],
        INamedTypeSymbol { SpecialType: SpecialType.None } named =>
        [
            .. named.TypeArguments,
            .. named.GetMembers().OfType<IPropertySymbol>().Where(IsBound).Select(property => property.Type),
            .. named.BaseType is { } parent ? [parent] : Array.Empty<ITypeSymbol>(),
        ],
        _ => [],
    };

    // A computed property, such as one that parses a string, is the remedy and not the fault.
    private static bool IsBound(IPropertySymbol property) =>
        property is { IsStatic: false, DeclaredAccessibility: Accessibility.Public }
        && (property.SetMethod is not null || property.Type.IsReferenceType);
}
