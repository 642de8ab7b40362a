(* certify-proved FILE: exit 0 if every answer is proved, 1 if not, and 2 if there is no file. *)
open Json

let text = Buffer.create 65536 and line = ref 1 and failed = ref false
let attempt work =
  let fail why = failed := true; Printf.printf "not proved: %s (line %d)\n%!" why !line in
  try work () with Refused why -> fail why | Stack_overflow | Out_of_memory -> fail "out of memory"
let prove certificate () =
  only ["format"; "instance"; "answer"; "witness"; "algorithm"] certificate;
  if not (List.mem (certificate % "format") [Int 1; Int 2]) then refuse "unknown format";
  let graph, claim = Claim.read certificate in
  if Proved.check graph claim (Hints.find certificate graph claim)
  then Printf.printf "proved (line %d)\n%!" !line
  else refuse "the witness does not prove the answer"

let () =
  (try match Sys.argv with
     | [| _; name |] when name <> "--help" ->
       let file = if name = "-" then stdin else open_in_bin name in
       while true do Buffer.add_channel text file 65536 done
     | _ -> raise (Sys_error "usage: certify-proved FILE   (- is standard input)")
   with End_of_file -> () | Sys_error why -> prerr_endline why; exit 2);
  attempt (fun () -> each (Buffer.contents text) line (fun one -> attempt (prove one)));
  exit (if !failed then 1 else 0)
