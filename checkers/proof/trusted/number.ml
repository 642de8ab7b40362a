(* From JSON to Coq's numbers, which are exact and of any size. *)
open Proved
open Json

let positive = (* Each bit is a cell, so small numbers share theirs. *)
  let known = Array.make (1 lsl 20) XH in
  let rec make i = if i = 1 then XH else if i land 1 = 0 then XO (find (i / 2)) else XI (find (i / 2))
  and find i = if i >= Array.length known then make i
    else (if known.(i) == XH then known.(i) <- make i; known.(i)) in
  find
let natural i = if i > 0 then Npos (positive i) else N0
let whole i = inject_Z (if i > 0 then Zpos (positive i) else if i < 0 then Zneg (positive (-i)) else Z0)
let digits = String.fold_left (fun x c -> qplus (qmult (whole 10) x) (whole (Char.code c - 48))) (whole 0)

let fraction = Str.regexp {|[-+]?\([0-9]+\)/\(0*[1-9][0-9]*\)$|}
let decimal = Str.regexp {|[-+]?\([0-9]*\)\.?\([0-9]*\)\([eE]\([-+]?[0-9][0-9]?[0-9]?[0-9]?\)\)?$|}
let rational = function
  | Int i -> whole i
  | Long s | Decimal s | Text s ->
    let part i = try Str.matched_group i s with Not_found -> "0" in
    let size =
      if Str.string_match fraction s 0 then qred (qdiv (digits (part 1)) (digits (part 2)))
      else if Str.string_match decimal s 0 && part 1 ^ part 2 <> "" then
        let power = whole (int_of_string (part 4) - String.length (part 2)) in
        let x = qmult (digits (part 1 ^ part 2)) (qpower (whole 10) power.qnum) in
        if x.qden = XH then x else qred x
      else refuse "%S is not a number" s in
    if s.[0] = '-' then qopp size else size
  | _ -> refuse "expected a number"
let weight j = let x = rational j in match x.qnum with Zneg _ -> refuse "a number is negative" | _ -> x
let limit = function Text "inf" -> Infinite | j -> Finite (weight j)
