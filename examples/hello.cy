# Hello, world. A command stands before its operands: `;` prints a string, and `=` names a value. #
; "Hello, world!"

# `%%` fills the holes of a string. Without brackets, `* 6 + 3 4` is 6 * (3 + 4). #
= answer * 6 + 3 4
; %% "The answer is \(answer)."
