(* certify-proved FILE: exit 0 if every answer is proved, 1 if not, and 2 if there is no file. *)
open Json

let prove certificate =
  only ["format"; "instance"; "answer"; "witness"; "algorithm"] certificate;
  if not (List.mem (certificate % "format") [Int 1; Int 2]) then refuse "unknown format";
  let graph, claim = Claim.read certificate in
  if not (Proved.check graph claim (Hints.find graph claim (certificate % "witness")))
  then refuse "the witness does not prove the answer"

let () =
  let text = Buffer.create 65536 and line = ref 1 and proved = ref 0 and failed = ref 0 in
  (try
     if Array.length Sys.argv <> 2 then raise (Sys_error "usage: certify-proved FILE");
     let file = if Sys.argv.(1) = "-" then stdin else open_in_bin Sys.argv.(1) in
     while true do Buffer.add_channel text file 65536 done
   with End_of_file -> () | Sys_error why -> prerr_endline why; exit 2);
  let attempt work =
    let fail why = incr failed; Printf.printf "not proved: %s (line %d)\n%!" why !line in
    try work () with Refused why -> fail why | Stack_overflow | Out_of_memory -> fail "out of memory" in
  let judge certificate = attempt (fun () ->
    prove certificate; incr proved; Printf.printf "proved (line %d)\n%!" !line) in
  attempt (fun () ->
    each (Buffer.contents text) line judge; if !proved + !failed = 0 then refuse "the file is empty");
  exit (min 1 !failed)
