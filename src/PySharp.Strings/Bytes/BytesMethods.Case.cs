using System.Text;

namespace PySharp;

public static partial class BytesMethods
{
    /// <summary>The bytes with ASCII letters in lower case.</summary>
    public static T lower<T>(this T self) where T : PyByteSequence => Like(self, Casing.Change(Self(self), CaseChange.Lower));

    /// <summary>The bytes with ASCII letters in upper case.</summary>
    public static T upper<T>(this T self) where T : PyByteSequence => Like(self, Casing.Change(Self(self), CaseChange.Upper));

    /// <inheritdoc cref="StrMethods.swapcase"/>
    public static T swapcase<T>(this T self) where T : PyByteSequence => Like(self, Casing.Change(Self(self), CaseChange.Swap));

    /// <inheritdoc cref="StrMethods.capitalize"/>
    public static T capitalize<T>(this T self) where T : PyByteSequence => Like(self, Casing.Change(Self(self), CaseChange.Capitalize));

    /// <inheritdoc cref="StrMethods.title"/>
    public static T title<T>(this T self) where T : PyByteSequence => Like(self, Casing.Change(Self(self), CaseChange.Title));

    /// <inheritdoc cref="StrMethods.isalpha"/>
    public static bool isalpha(this PyByteSequence self) => Classifying.IsAll(Self(self), CharClass.Alpha);

    /// <inheritdoc cref="StrMethods.isalnum"/>
    public static bool isalnum(this PyByteSequence self) => Classifying.IsAll(Self(self), CharClass.Alnum);

    /// <summary>Whether there are bytes, and all are ASCII digits.</summary>
    public static bool isdigit(this PyByteSequence self) => Classifying.IsAll(Self(self), CharClass.Digit);

    /// <inheritdoc cref="StrMethods.islower"/>
    public static bool islower(this PyByteSequence self) => Classifying.HasOnlyCase(Self(self), CharClass.Lower);

    /// <inheritdoc cref="StrMethods.isupper"/>
    public static bool isupper(this PyByteSequence self) => Classifying.HasOnlyCase(Self(self), CharClass.Upper);

    /// <inheritdoc cref="StrMethods.istitle"/>
    public static bool istitle(this PyByteSequence self) => Classifying.IsTitle(Self(self));

    /// <inheritdoc cref="StrMethods.isspace"/>
    public static bool isspace(this PyByteSequence self) => Classifying.IsSpace(Self(self));

    /// <summary>Whether all bytes are below 128. True for no bytes.</summary>
    public static bool isascii(this PyByteSequence self) => Ascii.IsValid(Self(self));
}
