(* Reads every datum in a file: "many" keeps them all, as Parsexp.Many does for
   most of its users, and "eager" drops each as soon as it is finished. *)
open Parsexp

let () =
  let channel = open_in_bin Sys.argv.(2) in
  let text = really_input_string channel (in_channel_length channel) in
  let consume data = ignore (Sys.opaque_identity data) in
  match Sys.argv.(1) with
  | "many" -> consume (Many.parse_string_exn text)
  | _ ->
    let state = Eager.State.create (fun _ sexp -> consume sexp) in
    Eager.feed_eoi state (Eager.feed_string state text Eager.Stack.empty)
