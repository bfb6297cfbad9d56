// Text as the compiler reads it, and bytes as a program holds them: one in each code unit of a string.
export { bytesToString, decodeUtf8, encodeUtf8, stringToBytes } from "../../runtime/shared/bytes.js";
export { decode } from "../source/decode.js";
export { nearest } from "../source/nearest.js";
