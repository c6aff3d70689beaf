using System.Text;
using PySharp.Patterns;

namespace PySharp;

public abstract partial class Pattern<T, TMatch>
{
    private Template? _lastTemplate;

    /// <summary>Replaces the first <paramref name="count"/> matches, by default all. In the template, <c>\1</c> and <c>\g&lt;name&gt;</c> stand for groups.</summary>
    /// <exception cref="PatternError">The template is not valid.</exception>
    public T sub(T repl, T @string, long count = 0) => subn(repl, @string, count).new_string;

    /// <summary>Replaces the first <paramref name="count"/> matches, by default all, with what a function gives for each. Null counts as empty.</summary>
    public T sub(Func<TMatch, T?> repl, T @string, long count = 0) => subn(repl, @string, count).new_string;

    /// <summary>The result of <see cref="sub(T, T, long)"/>, and the number of replacements.</summary>
    public (T new_string, int number) subn(T repl, T @string, long count = 0) => Replace(@string, count, TemplateOf(repl), null);

    /// <summary>The result of <see cref="sub(Func{TMatch, T}, T, long)"/>, and the number of replacements.</summary>
    public (T new_string, int number) subn(Func<TMatch, T?> repl, T @string, long count = 0) => Replace(@string, count, null, repl ?? throw re.NotText());

    internal Template TemplateOf(T? repl)
    {
        string source = TextOf(repl ?? throw re.NotText());
        return _lastTemplate is { } last && last.Source == source ? last : _lastTemplate = new Template(source, repl is PyBytes, Parsed);
    }

    private (T, int) Replace(T @string, long count, Template? template, Func<TMatch, T?>? function)
    {
        Scanner scanner = Scan(@string, withGroups: template?.UsesGroups ?? true);
        string text = scanner.Subject.Text;
        StringBuilder? output = null;
        int done = 0, made = 0;
        for (; (count == 0 || made < count) && scanner.MoveNext(); made++)
        {
            (output ??= new StringBuilder(text.Length)).Append(text.AsSpan(done..scanner.Hit.Start));
            template?.Write(output, text, scanner.Hit);
            if (function?.Invoke(CreateMatch(@string, scanner)) is { } replacement)
                output.Append(TextOf(replacement));
            done = scanner.Hit.End;
            Require.StringLength((long)output.Length + text.Length - done);
        }

        string? result = output?.Append(text.AsSpan(done)).ToString();
        return (result is null ? @string : result as T ?? Create(result), made);
    }
}
