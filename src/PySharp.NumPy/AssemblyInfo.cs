// Every operation takes scratch space from the stack, and fills it before reading it.
[module: System.Runtime.CompilerServices.SkipLocalsInit]
