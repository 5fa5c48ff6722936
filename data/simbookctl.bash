# Completion for simbookctl. Commands and options come from its own help. No card is ever touched.
# shellcheck shell=bash

_simbookctl() {
    local program=$1 current=$2 previous=$3 help words=() choices='' i
    local lists='contacts local gsm fdn bdn sdn own mailbox incoming outgoing' settings='spn spdi ad mms solsa lsa'

    settings+=' forbidden preferred preferred-2g operator-preferred home equivalent smsc'

    help=$("$program" --help)
    for ((i = 1; i < COMP_CWORD; i++)); do
        if [[ ${COMP_WORDS[i]} != -* ]]; then
            words+=("${COMP_WORDS[i]}")
            [[ ${#words[@]} -gt 1 ]] || help+=$'\n'$("$program" --help "${words[0]}")
        elif [[ $help == *"  ${COMP_WORDS[i]} "[![:space:]]* ]]; then
            ((i++))
        fi
    done

    # With no choices, bash completes file names.
    case $previous,$current,${#words[@]},${words[0]-} in
    --from,*,fdn | --codes,* | --log,* | --backup,*) ;;
    --to,* | --from,*) choices=$lists ;;
    --only,*) choices="$lists messages $settings" ;;
    --format,*,messages) choices='xml csv text' ;;
    --format,*) choices='vcard csv google-csv' ;;
    --image,*) ;;
    *,-*,*,*) choices=$(sed -n 's/^  \(--[a-z0-9-]*\) .*/\1/p' <<<"$help") ;;
    *,0,) choices=$(sed -n 's/^  \([a-z][a-z-]*\)  .*/\1/p' <<<"$help") ;;
    *,1,list | *,1,add | *,1,edit | *,1,delete | *,1,clear | *,1,hide | *,1,unhide) choices=$lists ;;
    *,1,get) choices="$settings services location indicators" ;;
    *,1,set) choices=$settings ;;
    *,1,messages) choices='list delete clear export' ;;
    *,1,fdn) choices='on off status check disable disabled enable forget profile apply compare' ;;
    profile,*,2,fdn) choices='list save show delete export' ;;
    *,1,bdn) choices='on off status disable disabled enable forget' ;;
    *,1,pin) choices='change enable disable unblock' ;;
    *,1,group) choices='list add rename delete' ;;
    *,1,tidy) choices='duplicates international prefix sort' ;;
    esac
    mapfile -t COMPREPLY < <(compgen -W "$choices" -- "$current")
}

complete -o default -F _simbookctl simbookctl
