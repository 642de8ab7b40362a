(* For the tests: write back each JSON value on standard input as the trusted reader understands it.
   Whatever reads as a number becomes {"number": "NUMERATOR/DENOMINATOR"}, in binary. *)
open Proved
open Json

let rec bits = function XH -> "1" | XO p -> bits p ^ "0" | XI p -> bits p ^ "1"
let signed = function Z0 -> "0" | Zpos p -> bits p | Zneg p -> "-" ^ bits p

let rec show j = match Number.rational j with
  | x -> Printf.sprintf {|{"number":"%s/%s"}|} (signed x.qnum) (bits x.qden)
  | exception Refused _ -> match j with
    | Text s -> "\"" ^ s ^ "\""
    | Bool b -> string_of_bool b
    | List _ -> "[" ^ String.concat "," (list show j) ^ "]"
    | Object l ->
      "{" ^ String.concat "," (List.map (fun (key, x) -> "\"" ^ key ^ "\":" ^ show x) l) ^ "}"
    | _ -> "null"

(* Each line is one file's bytes, in hexadecimal. *)
let () =
  try while true do
    let hex = read_line () and values = ref [] in
    let byte i = Char.chr (int_of_string ("0x" ^ String.sub hex (2 * i) 2)) in
    match each (String.init (String.length hex / 2) byte) (ref 1) (fun j ->
      values := show j :: !values) with
    | () -> print_endline ("[" ^ String.concat "," (List.rev !values) ^ "]")
    | exception Refused _ -> print_endline "null"
  done with End_of_file -> ()
