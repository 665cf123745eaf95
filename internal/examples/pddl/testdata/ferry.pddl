; A ferry carries one car at a time.
(DEFINE (domain ferry)
  (:requirements :adl :typing :action-costs :derived-predicates)
  (:types car van - vehicle bank)
  (:constants home - bank)
  (:predicates (at ?v - vehicle ?b - bank) (moored ?b - bank) (aboard ?v - (either car van)) (empty))
  (:functions (total-cost) - number (width ?from ?to - bank))
  (:derived (empty) (not (exists (?v - vehicle) (aboard ?v))))
  (:action sail
    :parameters (?from ?to - bank)
    :precondition (and (moored ?from) (not (= ?from ?to)))
    :effect (and (moored ?to) (not (moored ?from)) (increase (total-cost) (* 2.50 (width ?from ?to)))))
  (:action land
    :parameters (?b - bank)
    :effect (forall (?v - vehicle) (when (aboard ?v) (and (at ?v ?b) (not (aboard ?v))))))
  (:action wait :parameters () :precondition () :effect (and)))

(define (problem crossing) (:domain ferry)
  (:objects mini - car; the only one
    away - bank)
  (:init (at mini home) (moored home) (= (width home away) 3))
  (:goal (at mini away))
  (:metric minimize (total-cost)))
