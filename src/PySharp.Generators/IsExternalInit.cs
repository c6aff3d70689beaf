namespace System.Runtime.CompilerServices;

/// <summary>Records need this marker, and .NET Standard lacks it.</summary>
internal static class IsExternalInit;
