(* Strict JSON. A number keeps its text unless it is a short integer, and a string its escapes. *)
type t = Int of int | Long of string | Decimal of string | Text of string | Bool of bool | Null
       | List of t array | Object of (string * t) list

exception Refused of string
let refuse format = Printf.ksprintf (fun why -> raise (Refused why)) format

let any choices = {|\(|} ^ String.concat {|\||} choices ^ {|\)|}
let exponent = {|\([eE]\([-+]?[0-9][0-9]?[0-9]?[0-9]?\)\)?|}
let numeral = Str.regexp ({|-?\(0\|[1-9][0-9]*\)\(\.[0-9]+\)?|} ^ exponent)
let quoted =
  let hex = "[0-9a-fA-F]" and more = "[\x80-\xbf]" in
  let escape = any [{|\\["\/bfnrt]|}; {|\\u|} ^ hex ^ hex ^ hex ^ hex] in
  let utf_8 = any ["[\xc2-\xdf]"; "\xe0[\xa0-\xbf]"; "\xed[\x80-\x9f]"; any ["[\xe1-\xec\xee\xef]";
    "\xf0[\x90-\xbf]"; "[\xf1-\xf3]" ^ more; "\xf4[\x80-\x8f]"] ^ more] ^ more in
  Str.regexp ({|"|} ^ any ["[]-\x7f !#-[]"; escape; utf_8] ^ {|*"|})

(* Call `use` on each value in the text. `line` counts the line breaks that are passed. *)
let each text line use =
  let at = ref 0 in
  let rec next () = if !at = String.length text then '\000' else match text.[!at] with
    | ' ' | '\t' | '\r' | '\n' as c -> if c = '\n' then incr line; incr at; next ()
    | c -> c in
  let skip c = next () = c && (incr at; true) in
  let expect c = if not (skip c) then refuse "not JSON: expected %c" c in
  let token pattern =
    if not (Str.string_match pattern text !at) then refuse "not JSON";
    at := Str.match_end (); Str.matched_string text in
  let string () = ignore (next ()); let s = token quoted in String.sub s 1 (String.length s - 2) in
  let word w meaning = ignore (token (Str.regexp_string w)); meaning in
  let until close one =
    let rec more found = if skip ',' then more (one () :: found) else (expect close; found) in
    incr at; if skip close then [] else List.rev (more [one ()]) in
  let rec value depth () = match next () with
    | _ when depth > 100 -> refuse "the JSON is nested too deeply"
    | '[' -> List (Array.of_list (until ']' (value (depth + 1))))
    | '{' ->
      let fields = until '}' (fun () -> let k = string () in expect ':'; k, value (depth + 1) ()) in
      let keys = List.sort_uniq compare (List.rev_map fst fields) in
      if List.compare_lengths keys fields <> 0 then refuse "a key is repeated";
      if List.exists (fun key -> String.contains key '\\') keys then refuse "a key has an escape";
      Object fields
    | '"' -> Text (string ())
    | 't' -> word "true" (Bool true) | 'f' -> word "false" (Bool false) | 'n' -> word "null" Null
    | _ ->
      let s = token numeral in
      if String.exists (function '.' | 'e' | 'E' -> true | _ -> false) s then Decimal s
      else if String.length s > 18 then Long s else Int (int_of_string s) in
  use (value 0 ());
  while ignore (next ()); !at < String.length text do use (value 0 ()) done

let fields = function Object l -> l | _ -> refuse "expected an object"
let find key j = List.assoc_opt key (fields j)
let ( % ) j key = match find key j with Some x -> x | None -> refuse "the key %S is missing" key
let only keys j = fields j |> List.iter (fun (key, _) ->
  if not (List.mem key keys) then refuse "the key %S does not apply" key)
let array = function List a -> a | _ -> refuse "expected a list"
let list read j = Array.to_list (Array.map read (array j))
let pair read j = match array j with [| a; b |] -> read a, read b | _ -> refuse "expected a pair"
let bool = function Bool b -> b | _ -> refuse "expected true or false"
let below n = function Int i when 0 <= i && i < n -> i | _ -> refuse "an id is out of range"
