// AssemblyScript's number types, so that this folder is TypeScript too.
type i32 = number
type f64 = number
