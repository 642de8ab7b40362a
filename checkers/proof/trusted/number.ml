(* From JSON to Coq's numbers, which are exact and of any size. *)
open Proved
open Json

let positive = (* Each bit is a cell, so small numbers share theirs. XH is 1. *)
  let known = Array.make (1 lsl 18) XH in
  let rec make i = if i mod 2 = 0 then XO (get (i / 2)) else XI (get (i / 2))
  and get i = if i < Array.length known then known.(i) else make i in
  for i = 2 to Array.length known - 1 do known.(i) <- make i done;
  get
let rec of_positive = function XH -> 1 | XO p -> 2 * of_positive p | XI p -> 2 * of_positive p + 1
let to_int = function N0 -> 0 | Npos p -> of_positive p
let natural i = if i > 0 then Npos (positive i) else N0
let integer i = if i > 0 then Zpos (positive i) else if i < 0 then Zneg (positive (-i)) else Z0
let whole i = inject_Z (integer i)
let zero, one, ten = whole 0, whole 1, whole 10
let digits = String.fold_left (fun x c -> qplus (qmult ten x) (whole (Char.code c - 48))) zero

let fraction = Str.regexp {|[-+]?\([0-9]+\)/\(0*[1-9][0-9]*\)$|}
let decimal = Str.regexp ({|[-+]?\([0-9]*\)\.?\([0-9]*\)|} ^ exponent ^ "$")
let rational = function
  | Int i -> whole i
  | Long s | Decimal s | Text s ->
    let part i = try Str.matched_group i s with Not_found -> "0" in
    let size =
      if Str.string_match fraction s 0 then qdiv (digits (part 1)) (digits (part 2))
      else if Str.string_match decimal s 0 && part 1 ^ part 2 <> "" then
        let power = integer (int_of_string (part 4) - String.length (part 2)) in
        qmult (digits (part 1 ^ part 2)) (qpower ten power)
      else refuse "%S is not a number" s in
    qred (if s.[0] = '-' then qopp size else size)
  | _ -> refuse "expected a number"
let limit = function Text "inf" -> Infinite | j -> Finite (rational j)
